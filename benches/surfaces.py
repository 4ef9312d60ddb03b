"""Distances from the triangles of Spot, beside OpenVDB's and libigl's."""

import ctypes
import os
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from compiled import openvdb
from library import FMM, Array, Solver
from measure import best, check_target, progress, require, seconds, table
from problems import data_file

N, BAND, QUERIES = 256, 3.0, 1_000_000
# Vertices in cells, and the vertex numbers of each triangle, both in columns.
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


def band_row(folder: Path, mesh: Mesh, target: float) -> list[str]:
    name = f"a 3-cell band at 256³, {mesh[1].shape[1]:,} triangles"
    progress(name)
    solver, peer = Solver((N, N, N), 1.0), openvdb(folder)
    solver.call("set_band", BAND, FMM["OUTSIDE_CLAMP"])
    own, other = np.ones((N, N, N), order="F"), np.ones((N, N, N), order="F")
    counted = [item for part in mesh for item in (part.shape[1], part)]

    def ours() -> float:
        setting = seconds(lambda: set_surface(solver, mesh))
        return setting + seconds(lambda: solver.call("surface_distance", own, None))

    times = best([ours, lambda: peer.seconds("mesh_to_level_set", N, other, BAND, *counted)], 7)
    require(np.abs(own - other)[np.abs(own) < BAND].mean() < 0.01, f"OpenVDB differs on {name}")
    return row(name, "OpenVDB `meshToLevelSet`", times, target)


def query_row(mesh: Mesh) -> list[str]:
    name = "a million queries within about 3 cells"
    progress(name)
    os.environ["IGL_NUM_THREADS"] = "2"
    import igl  # It reads the variable as it loads.

    random, solver = np.random.default_rng(1), Solver((N, N, N), 1.0)
    vertices, facets = mesh[0].T, mesh[1].T.astype(np.int64)
    corners = vertices[facets[random.integers(len(facets), size=QUERIES)]]
    positions = (corners * random.dirichlet([1, 1, 1], QUERIES)[:, :, None]).sum(1)
    positions += random.uniform(-BAND, BAND, positions.shape)
    own, points, nearest = (
        np.ones(QUERIES),
        np.ones((3, QUERIES), order="F"),
        np.ones(QUERIES, np.int32),
    )
    theirs: list[Array] = []

    def ours() -> None:
        set_surface(solver, mesh)
        solver.call("surface_query", ctypes.c_int64(QUERIES), positions.T, own, points, nearest)

    def peer() -> None:
        # Its fastest way to a sign.
        theirs[:] = igl.signed_distance(
            positions, vertices, facets, igl.SIGNED_DISTANCE_TYPE_PSEUDONORMAL
        )

    times = best([lambda: seconds(ours), lambda: seconds(peer)], 3)
    require(np.abs(own - theirs[0]).mean() < 1e-3, "libigl differs")
    return row(name, "libigl `signed_distance`, with pseudonormals", times, 2)


def row(name: str, peer: str, times: list[float], target: float) -> list[str]:
    check_target(f"{name}, over {peer}", times[1] / times[0], least=target)
    return [
        name,
        f"{1e3 * times[0]:.0f}",
        peer,
        f"{1e3 * times[1]:.0f}",
        f"{times[1] / times[0]:.1f}",
    ]


def report(folder: Path) -> str:
    if (path := data_file("spot.stl")) is None:
        return ""
    coarse = spot(path, 0)
    rows = [band_row(folder, coarse, 5), band_row(folder, spot(path, 4), 3), query_row(coarse)]
    header = ["problem", "blockfmm, ms", "peer", "ms", "speed-up"]
    return table(
        "Signed distances from Spot on two threads, with the surface set each time:", header, rows
    )
