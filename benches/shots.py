"""A tomography code's small solves and rays."""

import ctypes
from functools import partial
from pathlib import Path

import numpy as np

from level_sets import NOISE, RELEASE, release
from library import LIBRARY, Solver
from measure import against, best, check_target, seconds, table
from problems import Problem

ROOM = 1000


def report(folder: Path) -> str:
    speed = np.asfortranarray(1 + 0.3 * np.prod(np.sin(0.1 * np.indices((61, 61))), axis=0))
    problem, time = Problem("61²", speed, 1.0, (20.3, 27.8)), np.ones_like(speed)
    solvers = [problem.solver(1, library) for library in (LIBRARY, LIBRARY, release(folder))]
    for solver, radius in zip(solvers, (0.0, 8.0, 8.0), strict=True):
        solver.call("set_order", 2)
        solver.call("set_source_radius", radius)
    plain, ball = best([partial(problem.seconds, solver, time) for solver in solvers[:2]], 2000)

    def point(solver: Solver) -> float:
        start, path, length = np.array([43.1, 35.2]), np.zeros(2 * ROOM), np.zeros(1, np.int64)
        arguments = [ctypes.c_void_p(array.ctypes.data) for array in (time, start, path, length)]
        trace = partial(
            solver.library.fmm_trace,
            solver.handle,
            arguments[0],
            None,
            arguments[1],
            ctypes.c_int64(ROOM),
            *arguments[2:],
        )
        return seconds(lambda: solver.check(trace())) / int(length[0])

    now, before = best([partial(point, solver) for solver in solvers[1:]], 2000)
    check_target(f"a ray over {RELEASE}", before / now, least=1 - NOISE)
    rows = [
        [
            "a solve with a radius of 8",
            f"{1e6 * ball:.0f}",
            f"{against('over none', ball / plain, 1.5, 2, most=True)} times one without",
        ],
        [
            "a point of a ray",
            f"{1e6 * now:.2f}",
            f"{now / plain:.4f} times a solve",
        ],
    ]
    return table("At order 2 on one thread:", ["61²", "µs", ""], rows)
