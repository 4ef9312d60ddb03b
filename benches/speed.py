"""The headline: blockfmm beside the serial heap and its peers, on the same inputs."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import numpy as np
import skfmm
from matplotlib.figure import Figure

from library import FMM, Array, Solver
from measure import against, best, progress, require, seconds, table
from peers import PEERS, time_peer
from problems import Problem, bumpy_sphere, cube, marmousi, paper

N, ROUNDS = 256, 9


@dataclass
class Row:
    """Times in seconds."""

    name: str
    nodes: int
    target: float
    first: float
    two: float
    one: float
    heap: float
    peers: dict[str, float | None]


def ours(make: Callable[[int], Solver], run: Callable[[Solver], float], out: Array) -> list[float]:
    """The first call, two threads, one thread and the serial heap, which leaves its result."""
    two, one, heap = make(2), make(1), make(1).heap()
    first = run(two)
    times = best([partial(run, one), partial(run, two)], ROUNDS if out.size > 1e6 else 10 * ROUNDS)
    result = out.copy("F")
    serial = best([partial(run, heap)], 1 if out.size > 1e6 else 5)
    require(np.array_equal(result, out), "the default method differs from the serial heap")
    return [first, times[1], times[0], *serial]


def point_source(problem: Problem, target: float) -> Row:
    progress(problem.name)
    time = np.ones_like(problem.speed)
    first, two, one, heap = ours(problem.solver, lambda s: problem.seconds(s, time), time)
    peers: dict[str, float | None] = {}
    for name in PEERS:
        progress(f"{problem.name}, {name}")
        tries = [time_peer(name, problem) for _ in range(1 if time.size > 1e6 else 5)]
        peers[name] = min((taken for taken in tries if taken), default=None)
    return Row(problem.name, time.size, target, first, two, one, heap, peers)


def band(name: str, order: int, extended: bool, target: float) -> Row:
    progress(name)
    phi, width = bumpy_sphere(N), 6 / N
    given = np.asfortranarray(np.broadcast_to(np.sin(3 * cube(N)[0].T), phi.shape))
    distance, field = phi.copy("F"), given.copy("F")

    def make(threads: int) -> Solver:
        solver = Solver(phi.shape, 1 / N, threads)
        solver.call("set_order", order)
        solver.call("set_band", width, FMM["OUTSIDE_CLAMP"])
        return solver

    def run(solver: Solver) -> float:
        distance[...], field[...] = phi, given
        # scikit-fmm returns the distance with the field, so both of our jobs count.
        extension = seconds(lambda: solver.extend(phi, field)) if extended else 0
        return extension + seconds(lambda: solver.call("redistance", distance, None))

    first, two, one, heap = ours(make, run, distance)
    out: list[Array] = []
    options = {"dx": 1 / N, "order": order, "narrow": width}

    def peer() -> None:
        if extended:
            out[:] = skfmm.extension_velocities(phi.T, given.T, **options)
        else:
            out[:] = [skfmm.distance(phi.T, **options)]

    (taken,) = best([partial(seconds, peer)], 3)
    inside = np.abs(distance) < 0.9 * width
    # scikit-fmm lets a node use a later neighbour, which moves it by hundredths of a cell.
    for own, theirs in zip((distance, field), out, strict=False):
        cells = float(np.abs(own - theirs.T)[inside].mean()) * N
        require(cells < 0.02, f"scikit-fmm differs by {cells:.3f} cells on {name}")
    return Row(name, phi.size, target, first, two, one, heap, {"scikit-fmm": taken})


def chart(rows: list[Row], path: Path) -> None:
    figure = Figure(figsize=(7.5, 3.2), layout="constrained")
    axes = figure.subplots()
    ratios = [(row.peers["scikit-fmm"] or 0) / row.two for row in rows]
    axes.bar_label(axes.barh([row.name for row in rows], ratios), fmt=" %.0f×")
    axes.invert_yaxis()
    axes.margins(x=0.08)
    axes.set_xlabel("times faster than scikit-fmm, on two threads")
    axes.spines[["top", "right"]].set_visible(False)
    figure.savefig(path, dpi=110)


def report(folder: Path) -> str:
    rows = [
        point_source(paper(case, N), target) for case, target in enumerate([120, 30, 90, 45], 1)
    ]
    rows += [
        band("6-cell band, order 1", 1, False, 35),
        band("6-cell band, order 2", 2, False, 20),
        band("6-cell band, one field extended", 1, True, 12),
    ]
    if model := marmousi():
        rows.append(point_source(model, 12))
    chart(rows, folder / "speed.png")

    def per_node(row: Row) -> list[str]:
        times = [row.two, row.first, row.one, row.heap, *map(row.peers.get, PEERS)]
        return [row.name] + [f"{1e9 * time / row.nodes:.1f}" if time else "–" for time in times]

    def ratios(number: int, row: Row) -> list[str]:
        theirs = row.peers["scikit-fmm"] or 0
        heap, threads = row.heap / row.two, row.one / row.two
        return [
            row.name,
            against(theirs / row.two, row.target),
            against(heap, [40, 8][number]) if number < 2 else f"{heap:.1f}",
            against(threads, 1.8, 2) if number < 4 else f"{threads:.2f}",
            against(theirs / row.heap, 1) if number < 4 else f"{theirs / row.heap:.1f}",
        ]

    times = ["problem", "two threads", "first call", "one thread", "serial heap", *PEERS]
    over = ["problem", "over scikit-fmm", "over the serial heap", "over one thread"]
    return table("Nanoseconds a grid node:", times, map(per_node, rows)) + table(
        "Speed-up on two threads, with targets:",
        [*over, "serial heap over scikit-fmm"],
        [ratios(number, row) for number, row in enumerate(rows)],
    )
