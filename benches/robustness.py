"""Where the default could lose to a heap: hard media, small grids, and CPUs without AVX2."""

from functools import partial
from pathlib import Path

import numpy as np

from library import FMM, Solver
from measure import against, best, progress, require, table
from problems import Problem, hard, paper


def race(problem: Problem, solvers: list[Solver], rounds: int) -> list[float]:
    outs = [np.ones_like(problem.speed) for _ in solvers]
    timers = [partial(problem.seconds, *pair) for pair in zip(solvers, outs, strict=True)]
    times = best(timers, rounds)
    agree = all(np.allclose(out, outs[0], rtol=1e-13, atol=0) for out in outs)
    require(agree, f"the methods differ on {problem.name}")
    return times


def worst(_: Path) -> str:
    columns: list[list[tuple[str, str]]] = []
    for shape in ((1001, 1001), (129, 129, 129)):
        columns.append([])
        for problem in hard(shape):
            progress(f"{problem.name}, {len(shape)}-D")
            own, heap = race(problem, [problem.solver(1), problem.solver(1).heap()], 3)
            columns[-1].append((problem.name, against(heap / own, 1)))
    rows = [(plane[0], plane[1], solid[1]) for plane, solid in zip(*columns, strict=True)]
    return table("Speed-up over the serial heap, on one thread:", ["medium", "1001²", "129³"], rows)


def small(_: Path) -> str:
    rows = []
    for shape, label in (((64, 64), "64²"), ((32, 32, 32), "32³")):
        waves = np.asfortranarray(1 + 0.5 * np.prod(np.sin(0.3 * np.indices(shape)), axis=0))
        media = [Problem("smooth", waves, 1.0, (10,) * len(shape))]
        for problem in [*media, next(hard(shape))]:
            progress(f"{label}, {problem.name}")
            solvers = [problem.solver(2), problem.solver(1), problem.solver(1).heap()]
            two, one, heap = race(problem, solvers, 300)
            ratios = [against(heap / two, 1), f"{one / two:.2f}", solvers[0].statistic("THREADS")]
            rows.append([f"{label}, {problem.name}", f"{1e6 * two:.0f}", *ratios])
    header = ["grid", "µs a call", "over the serial heap", "over one thread", "threads used"]
    return table("Repeated calls with two threads allowed:", header, rows)


def portable(_: Path) -> str:
    rows = []
    for problem in (paper(case, 256) for case in (1, 3)):
        progress(f"{problem.name}, portable")
        solvers = [problem.solver(), problem.solver(), problem.solver().heap(block=0)]
        solvers[1].call("set_kernel", FMM["KERNEL_PORTABLE"])
        times = race(problem, solvers, 2)
        per_node = [f"{1e9 * time / problem.speed.size:.1f}" for time in times]
        rows.append([problem.name, *per_node, against(times[2] / times[1], 2)])
    header = ["problem", "default", "portable", "heap, block 32", "portable over heap"]
    return table("Nanoseconds a node at 256³, on two threads:", header, rows)
