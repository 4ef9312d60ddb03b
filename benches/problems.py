"""The benchmarks' inputs."""

import ctypes
import os
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from library import LIBRARY, ROOT, Array, Solver
from measure import seconds


@dataclass
class Problem:
    """A point source in a speed field."""

    name: str
    speed: Array
    spacing: float
    source: tuple[float, ...]
    origin: float = 0.0

    def solver(self, threads: int = 2, library: ctypes.CDLL = LIBRARY) -> Solver:
        solver = Solver(self.speed.shape, self.spacing, threads, library)
        solver.call("set_origin", np.full(self.speed.ndim, self.origin))
        solver.call("add_source", np.array(self.source, np.float64), 0.0)
        return solver

    def seconds(self, solver: Solver, time: Array) -> float:
        """What the benchmarks time: setting the speed, and the job."""
        setting = seconds(lambda: solver.call("set_speed", self.speed, None))
        return setting + seconds(lambda: solver.call("solve", time, None))


def cube(n: int) -> tuple[Array, Array, Array]:
    """The cell centres of the paper's cube, with z first, so that `.T` gives Fortran order."""
    x = (np.arange(n, dtype=np.float64) + 0.5) / n - 0.5
    return x[None, None, :], x[None, :, None], x[:, None, None]


def paper(case: int, n: int) -> Problem:
    x, y, z = cube(n)
    speed = np.ones((n, n, n))
    if case in (2, 3):
        k, size = (20 * np.pi, 0.5) if case == 2 else (2 * np.pi, -0.99)
        speed += size * np.sin(k * x) * np.sin(k * y) * np.sin(k * z)
    if case == 4:
        radius, off_axis = np.sqrt(x * x + y * y + z * z), np.hypot(x, y)
        for inner, hole, side in [
            (0.15, 0.05, -1),
            (0.25, 0.1, 1),
            (0.35, 0.1, -1),
            (0.45, 0.1, 1),
        ]:
            shell = (inner < radius) & (radius < inner + 1 / 24)
            speed[shell & ~((off_axis < hole) & (z * side > 0))] = 0
    return Problem(f"case {case}", speed.T, 1 / n, (0, 0, 0), 0.5 / n - 0.5)


def bumpy_sphere(n: int) -> Array:
    x, y, z = cube(n)
    bumps = 0.03 * np.sin(25 * x) * np.sin(25 * y) * np.sin(25 * z)
    phi: Array = np.sqrt((x - 0.03) ** 2 + (y + 0.02) ** 2 + z * z) - 0.3 + bumps
    return phi.T


def data_file(name: str) -> Path | None:
    path = Path(os.environ.get("BLOCKFMM_DATA", ROOT / "../shared/data")) / name
    if not path.exists():
        print(f"skipped: {name} is not in BLOCKFMM_DATA")
        return None
    return path


def marmousi() -> Problem | None:
    if (path := data_file("marmousi_281x1361.f32")) is None:
        return None
    speed = np.fromfile(path, "<f4").astype(np.float64).reshape((281, 1361), order="F")
    return Problem("Marmousi, 281 × 1361", speed, 12.5, (0, 680 * 12.5))


def maze(shape: tuple[int, ...], random: np.random.Generator, branching: float) -> Array:
    """A perfect maze of one-cell corridors. With no branching it is one long winding path."""
    cells = np.array([(n + 1) // 2 for n in shape])
    padded = np.ones(cells + 2, bool)
    padded[(slice(1, -1),) * len(shape)] = False
    seen, is_open = bytearray(padded.tobytes()), np.zeros(shape)
    moves = [(axis, by) for axis in range(len(shape)) for by in (-1, 1)]
    active = [(sum(padded.strides), [0] * len(shape))]
    seen[active[0][0]] = is_open[(0,) * len(shape)] = 1
    for pick, turn in random.random((2 * int(cells.prod()), 2)).tolist():
        if not active:
            break
        if pick < branching:
            other = int(pick / branching * len(active))
            active[other], active[-1] = active[-1], active[other]
        index, node = active[-1]
        free = [(a, by) for a, by in moves if not seen[index + by * padded.strides[a]]]
        if not free:
            active.pop()
            continue
        axis, by = free[int(turn * len(free))]
        node = list(node)
        for _ in range(2):
            node[axis] += by
            is_open[tuple(node)] = 1
        active.append((index + by * padded.strides[axis], node))
        seen[active[-1][0]] = 1
    return is_open


def hard(shape: tuple[int, ...]) -> Iterator[Problem]:
    """The kinds of input on which sweeps do badly."""
    random, index = np.random.default_rng(1), np.indices(shape)

    def problem(name: str, speed: Array) -> Problem:
        source = tuple(n // 4 * 2 for n in shape)
        speed[source] = speed.max()
        return Problem(name, np.asfortranarray(speed, np.float64), 1.0, source)

    for contrast in (1e2, 1e6):
        label = f"contrast 1e{np.log10(contrast):.0f}"
        yield problem(f"white noise, {label}", random.uniform(1 / contrast, 1, shape))
        yield problem(f"log-uniform noise, {label}", contrast ** -random.random(shape))
        for cell in (1, 3, 11):
            board = (index // cell).sum(0) % 2
            yield problem(f"checkerboard of {cell}, {label}", contrast ** -board.astype(float))
    # Site percolation sets in at 0.593 in 2-D and 0.312 in 3-D.
    shares = (0.61, 0.75) if len(shape) == 2 else (0.33, 0.5)
    for label, share in zip(("barely connected", "well connected"), shares, strict=True):
        pores = (random.random(shape) < share).astype(float)
        pores[tuple(slice(n // 4 * 2 - 8, n // 4 * 2 + 8) for n in shape)] = 1
        yield problem(f"porous, {label}", pores)
        yield problem(f"porous, {label}, solid at 1e-9", np.maximum(pores, 1e-9))
    winding = maze(shape, random, 0.0)
    yield problem("winding maze", winding)
    for power in (3, 6, 9):
        yield problem(f"winding maze, walls at 1e-{power}", np.maximum(winding, 0.1**power))
    yield problem("branching maze", maze(shape, random, 0.5))
    yield problem("log-uniform noise down to 1e-9", 1e9 ** -random.random(shape))
    waves = np.prod(np.sin(index * 0.09 + 0.4), axis=0)
    yield problem("smooth, down to 1e-9", 1e9 ** -(0.5 + 0.5 * waves))
