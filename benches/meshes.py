"""Surfaces for the benchmarks, in cells of a cube of N³ nodes."""

import ctypes
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from library import Array, Solver

N = 256
# Vertices, and the vertex numbers of each triangle, both in columns.
Mesh = tuple[Array, NDArray[np.int32]]


def welded(corners: Array) -> Mesh:
    vertices, numbers = np.unique(corners.reshape(-1, 3), axis=0, return_inverse=True)
    return vertices.T, numbers.astype(np.int32).reshape(-1, 3).T


def spot(path: Path, cuts: int) -> Mesh:
    """It fills the cube but for four cells. Each cut makes four triangles of one."""
    records = np.fromfile(path, np.dtype([("x", "<f4", (4, 3)), ("spare", "<u2")]), offset=84)
    corners = records["x"][:, 1:].astype(np.float64)
    low, high = corners.min((0, 1)), corners.max((0, 1))
    corners = (corners - (low + high) / 2) * (N - 9) / (high - low).max() + (N - 1) / 2
    for _ in range(cuts):
        points = np.concatenate([corners, (corners + np.roll(corners, -1, 1)) / 2], 1)
        corners = points[:, [[0, 3, 5], [3, 1, 4], [5, 4, 2], [3, 4, 5]]].reshape(-1, 3, 3)
    return welded(corners)


def set_surface(solver: Solver, mesh: Mesh) -> None:
    counts = [ctypes.c_int64(part.shape[1]) for part in mesh]
    solver.call("set_surface", counts[0], mesh[0], counts[1], 3, mesh[1])


def corners_of(mesh: Mesh) -> Array:
    """The indices are the triangle, the corner and the axis."""
    return mesh[0].T[mesh[1].T]


def joined(*parts: Array) -> Mesh:
    """Keeps the triangles in their order."""
    return welded(np.concatenate(parts))


def sheet(corner: Array, along: Array, across: Array, cuts: tuple[int, int] = (1, 1)) -> Array:
    """The triangles of a parallelogram, whose normal is along × across."""
    steps = np.array([[0, 0], [1, 0], [1, 1], [0, 0], [1, 1], [0, 1]])
    shares = (np.indices(cuts).reshape(2, -1).T[:, None] + steps) / cuts
    corners: Array = corner + shares @ np.array([along, across])
    return corners.reshape(-1, 3, 3)


def shell(low: Array, high: Array, axis: int, cuts: int = 1) -> Array:
    """The four faces of a box that lie along an axis."""
    a, b, c = np.roll(np.diag(high - low), -axis, 0)
    faces = [(low, b, a), (low + b, c, a), (low + b + c, -b, a), (low + c, -c, a)]
    return np.concatenate([sheet(*face, (cuts, cuts)) for face in faces])


def tunnel() -> Array:
    return shell(np.array([-5.0, -1, -1]) * N, np.array([10.0, 2, 2]) * N, 0)


def town() -> Mesh:
    """Floorless houses of 10 to 1,440 triangles, on a ground of two."""
    random, (x, y, _) = np.random.default_rng(2), np.eye(3)
    parts = [sheet(np.array([-N, -N, 4.3]), 3 * N * x, 3 * N * y)]
    for i, j in np.ndindex(16, 16):
        low = np.array([16 * i + random.uniform(1, 4), 16 * j + random.uniform(1, 4), 4.3])
        size, cuts = random.uniform([4, 4, 5], [11, 11, 50]), int(random.choice([1, 1, 1, 3, 12]))
        roof = sheet(low + [0, 0, size[2]], size[0] * x, size[1] * y, (cuts, cuts))
        parts += [shell(low, low + size, 2, cuts), roof]
    return joined(*parts)


def pipe() -> Mesh:
    """It runs along the cube's diagonal, in 256 strips of its whole length."""
    axes = np.linalg.qr(np.array([[1.0, 1, 0], [1, -1, 1], [1, 0, -2]]))[0].T
    angles = np.linspace(0, 2 * np.pi, 257)
    ring = 20 * (np.outer(np.cos(angles), axes[1]) + np.outer(np.sin(angles), axes[2]))
    ring += N / 2 - 0.6 * N * axes[0]
    return joined(*(sheet(ring[i], ring[i + 1] - ring[i], 1.2 * N * axes[0]) for i in range(256)))


def near(mesh: Mesh, count: int, reach: float) -> Array:
    """Positions in rows, as many round each triangle."""
    random = np.random.default_rng(1)
    corners = corners_of(mesh)[random.integers(mesh[1].shape[1], size=count)]
    positions: Array = (corners * random.dirichlet([1, 1, 1], count)[:, :, None]).sum(1)
    return positions + random.uniform(-reach, reach, positions.shape)


def far(count: int) -> Array:
    """They fill a cube twice as wide as the grid."""
    return np.random.default_rng(1).uniform(-N / 2, 3 * N / 2, (count, 3))
