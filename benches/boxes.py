"""The band as boxes, beside the band as one array."""

from pathlib import Path

import numpy as np

from library import FMM
from measure import check_target, table
from ranks import build, run

# The ranks, the threads of each, the edge of the index space (0 for one array), and whether φ is clamped.
FORMS = {
    "one array": (1, 2, 0, 1),
    "512 boxes of 32³, with put and get": (1, 2, 256, 1),
    "those in an index space of 16384³": (1, 2, 16384, 1),
    "those on two ranks of one thread": (2, 1, 16384, 1),
    "one array, φ not clamped": (1, 2, 0, 0),
    "512 boxes, φ not clamped": (1, 2, 256, 0),
}
# The order, the start, and how many times one array the boxes may take.
SETTINGS = {
    "order 1": (1, "LINEAR", 1.8),
    "order 2": (2, "LINEAR", 1.8),
    "recommended": (2, "CLOSEST", 1.25),
}


def tiny_boxes(folder: Path) -> str:
    program = build(folder, "tiny_boxes.c")
    (one, count), (two, _) = np.min(
        [[run(program, n, 1) for n in (1, 2)] for _ in range(3)], axis=0
    )
    check_target("boxes of one node: two ranks over one", two / one, most=1)
    return f"{count:,.0f} boxes of one node take {1e3 * one:.0f} ms on one rank, and {1e3 * two:.0f} on two."


def report(folder: Path) -> str:
    program, figures = build(folder, "boxes.c"), {}
    for name, (order, start, most) in SETTINGS.items():
        rounds = [
            [
                run(program, n, threads, order, space, clamped, FMM["INTERFACE_" + start])
                for n, threads, space, clamped in FORMS.values()
            ]
            for _ in range(2)
        ]
        array, boxes, huge, ranks, raw_array, raw = figures[name] = np.min(rounds, axis=0)
        check_target(f"{name}: boxes over one array", boxes[0] / array[0], most=most)
        check_target(f"{name}: the same, not clamped", raw[0] / raw_array[0], most=most)
        check_target(f"{name}: MB of the boxes", boxes[1] / 1e6, most=50)
        check_target(f"{name}: the huge space over the small", huge[0] / boxes[0], most=1.2)
        check_target(f"{name}: its further MiB", (huge[1] - boxes[1]) / 2**20, most=64)
        check_target(f"{name}: two ranks over two threads", ranks[0] / huge[0], most=1.4)
    setting = figures["order 1"][3][2]
    check_target("seconds to set 100,000 boxes on two ranks", setting, most=1)
    rows = [
        [
            name,
            *(f"{1e3 * of_setting[at][0]:.0f}" for of_setting in figures.values()),
            f"{figures['recommended'][at][1] / 1e6:.0f}",
        ]
        for at, name in enumerate(FORMS)
    ]
    header = ["6-cell band at 256³", *(f"{name}, ms" for name in SETTINGS), "MB a rank"]
    caption = f"Setting 100,000 boxes on two ranks takes {setting:.2f} s. {tiny_boxes(folder)}"
    return table(caption, header, rows)
