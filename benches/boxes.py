"""The band as boxes, beside the band as one array."""

from pathlib import Path

import numpy as np

from measure import check_target, table
from ranks import build, run

# The ranks, the threads of each, and the edge of the index space, which is 0 for one array.
FORMS = {
    "one array": (1, 2, 0),
    "512 boxes of 32³, with put and get": (1, 2, 256),
    "those in an index space of 16384³": (1, 2, 16384),
    "those on two ranks of one thread": (2, 1, 16384),
}
SETTINGS = {1: "order 1, linear start", 2: "order 2, closest start"}


def report(folder: Path) -> str:
    program, figures = build(folder, "boxes.c"), {}
    for order, name in SETTINGS.items():
        rounds = [
            [run(program, n, threads, order, space) for n, threads, space in FORMS.values()]
            for _ in range(2)
        ]
        array, boxes, huge, ranks = figures[order] = np.min(rounds, axis=0)
        check_target(f"{name}: boxes over one array", boxes[0] / array[0], most=1.8)
        check_target(f"{name}: the huge space over the small", huge[0] / boxes[0], most=1.2)
        check_target(f"{name}: its further MiB", (huge[1] - boxes[1]) / 2**20, most=64)
        check_target(f"{name}: two ranks over two threads", ranks[0] / huge[0], most=1.4)
    setting = figures[1][3][2]
    check_target("seconds to set 100,000 boxes on two ranks", setting, most=1)
    rows = [
        [
            name,
            *(f"{1e3 * figures[order][at][0]:.0f}" for order in SETTINGS),
            f"{figures[2][at][1] / 1e6:.0f}",
        ]
        for at, name in enumerate(FORMS)
    ]
    header = ["6-cell band at 256³", *(f"{name}, ms" for name in SETTINGS.values()), "MB a rank"]
    return table(f"Setting 100,000 boxes on two ranks takes {setting:.2f} s.", header, rows)
