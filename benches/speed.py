"""The paper's cases and Marmousi, beside the serial heap and its peers, on the same inputs."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import numpy as np

from library import Array, Solver
from measure import against, best, progress, require, table
from peers import PEERS, time_peer
from problems import Problem, marmousi, paper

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


def report(_: Path) -> str:
    rows = [
        point_source(paper(case, N), target) for case, target in enumerate([120, 30, 90, 45], 1)
    ]
    if model := marmousi():
        rows.append(point_source(model, 12))

    def per_node(row: Row) -> list[str]:
        times = [row.two, row.first, row.one, row.heap, *map(row.peers.get, PEERS)]
        return [row.name] + [f"{1e9 * time / row.nodes:.1f}" if time else "–" for time in times]

    def ratios(number: int, row: Row) -> list[str]:
        theirs = row.peers["scikit-fmm"] or 0
        heap, threads = row.heap / row.two, row.one / row.two
        return [
            row.name,
            against(f"{row.name} over scikit-fmm", theirs / row.two, row.target),
            against("over the heap", heap, [40, 8][number]) if number < 2 else f"{heap:.1f}",
            against("over one thread", threads, 1.8, 2) if number < 4 else f"{threads:.2f}",
            against("the heap over scikit-fmm", theirs / row.heap, 1)
            if number < 4
            else f"{theirs / row.heap:.1f}",
        ]

    times = ["problem", "two threads", "first call", "one thread", "serial heap", *PEERS]
    over = ["problem", "over scikit-fmm", "over the serial heap", "over one thread"]
    return table("Nanoseconds a grid node:", times, map(per_node, rows)) + table(
        "Speed-up on two threads:",
        [*over, "serial heap over scikit-fmm"],
        [ratios(number, row) for number, row in enumerate(rows)],
    )
