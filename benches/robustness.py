"""Where the default could lose to a heap: hard media, small grids, and other kernels."""

import ctypes
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from itertools import product
from pathlib import Path

import numpy as np

from compiled import Peer, textbook
from level_sets import NOISE, RELEASE, Step, release, shapes
from library import FMM, LIBRARY, ROOT, Array, Solver
from measure import against, best, check_target, progress, require, table
from problems import Problem, hard, maze, paper

# These small problems need not beat a heap. They must only keep the speed of the last release.
HEAP_MAY_WIN = ("16²", "20²", "the maze")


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
            rows.setdefault(problem.name, [problem.name]).append(
                against(problem.name, heap / own, 1)
            )
    header = ["medium", "1001²", "at order 2", "129³", "at order 2"]
    return table("Speed-up over the serial heap, on one thread:", header, rows.values())


def small(folder: Path) -> str:
    host, heap = Peer(folder, "small.c", "-fopenmp", f"-I{ROOT}/include", "-ldl"), textbook(folder)
    handles = [ctypes.c_void_p(library._handle) for library in (LIBRARY, release(folder))]

    def compare(
        name: str,
        own: Callable[[ctypes.c_void_p], float],
        theirs: Callable[[], float],
        rounds: int,
    ) -> list[str]:
        now, before, plain = best([*(partial(own, handle) for handle in handles), theirs], rounds)
        require(now > 0, f"{name} failed")
        if name.endswith(HEAP_MAY_WIN):
            check_target(f"{name}, over {RELEASE}", before / now, least=1 - NOISE)
        else:
            check_target(f"{name}, over the textbook heap", plain / now, least=1)
        return [f"{1e6 * now:.0f}", f"{plain / now:.1f}"]

    def solve(name: str, speed: Array, source: int, rounds: int) -> list[str]:
        outs = {handle.value: np.ones_like(speed) for handle in handles}
        theirs, given = np.ones_like(speed), (speed.ndim, len(speed), speed, source)
        figures = compare(
            name,
            lambda handle: host.seconds("whole_use", handle, *given, outs[handle.value], None),
            partial(heap.seconds, "heap_solve", *given, theirs),
            rounds,
        )
        for out in outs.values():
            require(np.allclose(out[speed > 0], theirs[speed > 0]), f"the heap differs on {name}")
        return figures

    def row(n: int, ndim: int) -> list[str]:
        name, index, rounds = f"{n}{'²³'[ndim - 2]}", np.indices((n,) * ndim), 5 + 10**6 // n**ndim
        speed = np.asfortranarray(1 + 0.5 * np.prod(np.sin(0.3 * index), axis=0))
        phi = np.asfortranarray(np.sqrt(((index - 0.47 * n) ** 2).sum(0)) - 0.3 * n)
        return [
            name,
            *solve(f"a solve of {name}", speed, n // 3 * sum(n**a for a in range(ndim)), rounds),
            *compare(
                f"a step on {name}",
                lambda handle: host.seconds(
                    "whole_use", handle, ndim, n, None, 0, phi.copy("F"), speed.copy("F")
                ),
                lambda: heap.seconds(
                    "heap_redistance_and_extend", ndim, n, phi.copy("F"), speed.copy("F")
                ),
                rounds,
            ),
        ]

    rows = [row(n, ndim) for ndim in (2, 3) for n in (16, 20, 32, 64)]
    winding = np.asfortranarray(maze((1200, 1200), np.random.default_rng(1), 0.0))
    rows.append(["a winding maze, 1200²", *solve("the maze", winding, 0, 5), "–", "–"])
    header = ["grid", "solve, µs", "over the heap", "redistance and extend, µs", "over the heap"]
    return table("At order 1 on one thread, from creating the solver to freeing it:", header, rows)


def kernels(_: Path) -> str:
    rows, gains, steps = [], [], []
    for problem in (paper(case, 256) for case in range(1, 5)):
        progress(f"{problem.name}, each kernel")
        solvers = {}
        for name in ("PORTABLE", "AVX2", "AVX512"):
            # A kernel that the CPU lacks is refused.
            with suppress(RuntimeError):
                solver = problem.solver(1)
                solver.call("set_kernel", FMM["KERNEL_" + name])
                solvers[name] = solver
        times = dict(zip(solvers, race(problem, list(solvers.values()), 2), strict=True))
        rows.append(
            [problem.name, *(f"{1e9 * time / problem.speed.size:.1f}" for time in times.values())]
        )
        gains += [times["AVX2"] / times["AVX512"]] if "AVX512" in times else []
    for name in solvers:
        steps.append(Step(shapes()["drop"], "CLOSEST", "redistance", 0))
        steps[-1].solver.call("set_threads", 1)
        steps[-1].solver.call("set_kernel", FMM["KERNEL_" + name])
    rows.append(["the drop's step", *(f"{1e9 * time / 256**3:.1f}" for time in best([*steps], 2))])
    if gains:
        check_target("AVX-512 over AVX2", float(np.prod(gains)) ** 0.25, least=1.25)
    return table("Nanoseconds a node at 256³, on one thread:", ["problem", *solvers], rows)
