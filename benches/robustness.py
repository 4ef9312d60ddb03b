"""Where the default could lose to a heap: hard media, small grids, and CPUs without AVX2."""

from functools import partial
from itertools import product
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
    rows: dict[str, list[str]] = {}
    for shape in ((1001, 1001), (129, 129, 129)):
        for problem, order in product(hard(shape), (1, 2)):
            progress(f"{problem.name}, {len(shape)}-D, order {order}")
            solvers = [problem.solver(1), problem.solver(1).heap()]
            for solver in solvers:
                solver.call("set_order", order)
            own, heap = race(problem, solvers, 2)
            rows.setdefault(problem.name, [problem.name]).append(against(heap / own, 1))
    header = ["medium", "1001²", "at order 2", "129³", "at order 2"]
    return table("Speed-up over the serial heap, on one thread:", header, rows.values())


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
