"""Distances from the triangles of Spot, beside OpenVDB's and libigl's."""

import ctypes
import os
from pathlib import Path

import numpy as np

from compiled import openvdb
from library import FMM, Array, Solver
from measure import best, check_target, progress, require, seconds, table
from meshes import Mesh, N, near, set_surface, spot
from problems import data_file

BAND, QUERIES = 3.0, 1_000_000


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

    solver, positions = Solver((N, N, N), 1.0), near(mesh, QUERIES, BAND)
    vertices, facets = mesh[0].T, mesh[1].T.astype(np.int64)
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
