"""study.py FOLDER SIZE ... repeats the paper's experiments with the heap method.

It writes study.csv, study.png, and the tables of docs/study.md as study.md.
"""

import csv
import sys
from collections.abc import Callable, Iterator
from dataclasses import asdict, dataclass
from functools import partial
from math import inf
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

from library import HUGE
from measure import best, progress, table
from problems import paper

BLOCKS, STRIDES = (8, 16, 32, 64), (0.5, 1.5, 2.0, 2.5, 3.5, inf)


@dataclass
class Run:
    size: int
    case: int
    block: int
    stride: float
    threads: int
    seconds: float
    speedup: float
    restarts: int
    difference: float


def experiments(size: int, case: int) -> Iterator[Run]:
    """The first is the baseline: one block that never restarts. Strides are in cells."""
    settings = [(size, inf, 1), (size, 2.0, 1), (size, 0.5, 1)]
    settings += [(block, *rest) for block in BLOCKS for rest in ((2.0, 1), (inf, 1), (2.0, 2))]
    settings += [(32, stride, 1) for stride in STRIDES]
    problem = paper(case, size)
    time, reference, baseline = np.ones_like(problem.speed), problem.speed, 0.0
    for block, stride, threads in dict.fromkeys(settings):
        progress(f"{size}³, case {case}, block {block}, stride {stride}, {threads} threads")
        solver = problem.solver(threads).heap(block, stride / size)
        # The single-block overhead is a small difference, so those runs are repeated.
        rounds = 3 if block == size else 1
        (seconds,) = best([partial(problem.seconds, solver, time)], rounds)
        if not baseline:
            reference, baseline = time.copy("F"), seconds
        difference = float(np.abs(time - reference).max() / reference[reference < HUGE].max())
        figures = (seconds, baseline / seconds, solver.statistic("RESTARTS"), difference)
        yield Run(size, case, block, stride, threads, *figures)


def select(runs: list[Run], **wanted: float) -> list[Run]:
    found = [run for run in runs if all(getattr(run, k) == v for k, v in wanted.items())]
    return sorted(found, key=lambda run: (run.block, run.stride))


def plot(runs: list[Run], sizes: list[int], path: Path) -> None:
    panels: list[tuple[str, str, dict[str, float]]] = [
        ("block", "speedup", {"stride": 2, "threads": 1}),
        ("block", "speedup", {"stride": 2, "threads": 2}),
        ("stride", "speedup", {"block": 32, "threads": 1}),
        ("stride", "restarts", {"block": 32, "threads": 1}),
        ("block", "restarts", {"stride": inf, "threads": 1}),
    ]
    figure = Figure(figsize=(13, 2.6 * len(sizes)), layout="constrained")
    grid = figure.subplots(len(sizes), len(panels), squeeze=False)
    for size, row in zip(sizes, grid, strict=True):
        for (x, y, fixed), axes in zip(panels, row, strict=True):
            for case in range(1, 5):
                line = select(runs, size=size, case=case, **fixed)
                labels = [f"{getattr(run, x):g}" for run in line]
                axes.plot(labels, [getattr(run, y) for run in line], "o-", label=f"case {case}")
            given = ", ".join(f"{name} {value:g}" for name, value in fixed.items())
            axes.set(xlabel=x, ylabel=y, yscale="log" if y == "restarts" else "linear")
            axes.set_title(f"{size}³, {given}", fontsize=10)
    grid[0][0].legend(fontsize=8)
    figure.savefig(path, dpi=80)


def tables(runs: list[Run], sizes: list[int]) -> str:
    def row(size: int, case: int) -> tuple[list[str], list[str]]:
        own = select(runs, size=size, case=case)

        def listed(show: Callable[[Run], str], **wanted: float) -> str:
            return " ".join(show(run) for run in select(own, **wanted) if run.block < size)

        def speedups(**wanted: float) -> str:
            return listed(lambda run: f"{run.speedup:.1f}", **wanted)

        def restarts(**wanted: float) -> str:
            return listed(lambda run: str(run.restarts), threads=1, **wanted)

        name, single = f"{size}³, case {case}", select(own, block=size)[:2]
        overhead = " ".join(f"{100 * (1 / run.speedup - 1):+.0f}" for run in single)
        times = [speedups(stride=2, threads=1), speedups(stride=2, threads=2)]
        counts = [restarts(stride=2), restarts(block=32), restarts(stride=inf)]
        return (
            [name, overhead, *times, speedups(block=32, threads=1)],
            [name, f"{max(run.difference for run in own):.0e}", *counts],
        )

    times, counts = zip(*(row(size, case) for size in sizes for case in range(1, 5)), strict=True)
    blocks, strides = "blocks 8 16 32 64", "block 32, strides 0.5 1.5 2 2.5 3.5 ∞"
    return table(
        "Speed-up over the baseline, at stride 2 and on one thread unless stated:",
        ["problem", "one block: overhead at strides 0.5 2, %", blocks, "on two threads", strides],
        times,
    ) + table(
        "The largest relative difference from the baseline, and the restarts:",
        ["problem", "difference", f"stride 2, {blocks}", strides, f"stride ∞, {blocks}"],
        counts,
    )


def main() -> None:
    folder, sizes = Path(sys.argv[1]), [int(size) for size in sys.argv[2:]]
    folder.mkdir(parents=True, exist_ok=True)
    runs = [run for size in sizes for case in range(1, 5) for run in experiments(size, case)]
    with (folder / "study.csv").open("w", newline="") as file:
        writer = csv.DictWriter(file, list(asdict(runs[0])))
        writer.writeheader()
        writer.writerows(map(asdict, runs))
    plot(runs, sizes, folder / "study.png")
    (folder / "study.md").write_text(text := tables(runs, sizes))
    print(f"\n{text}The CSV and the plots are in {folder}.")


if __name__ == "__main__":
    main()
