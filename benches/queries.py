"""Closest points on one core beside FCPW's, and what awkward surfaces and signs cost."""

import ctypes
import os
import statistics
from collections.abc import Callable
from pathlib import Path

import fcpw
import numpy as np

from library import FMM, Array, Solver
from measure import against, best, check_target, progress, require, seconds, table
from meshes import (
    Mesh,
    N,
    corners_of,
    far,
    joined,
    near,
    pipe,
    set_surface,
    sheet,
    spot,
    town,
    tunnel,
)
from problems import data_file

COUNT = 100_000
Timer = Callable[[], float]


def our_query(mesh: Mesh, positions: Array, distances: Array) -> Timer:
    solver, count = Solver((1, 1, 1), 1.0, threads=1), len(positions)
    solver.call("set_surface_sign", FMM["SIGN_NONE"])
    set_surface(solver, mesh)
    outputs = distances, np.ones((3, count), order="F"), np.ones(count, np.int32)
    arguments = ctypes.c_int64(count), positions.T, *outputs
    return lambda: seconds(lambda: solver.call("surface_query", *arguments))


def beside_fcpw(name: str, mesh: Mesh, positions: Array) -> tuple[float, float]:
    """The nanoseconds of a query, ours and FCPW's."""
    progress(name)
    scene = fcpw.scene_3D()
    scene.set_object_count(1)
    scene.set_object_vertices(np.asfortranarray(mesh[0].T, np.float32), 0)
    scene.set_object_triangles(np.asfortranarray(mesh[1].T), 0)
    scene.build(fcpw.aggregate_type.bvh_overlap_surface_area, True)
    own, found = np.ones(COUNT), fcpw.interaction_3D_list()
    arguments = np.asfortranarray(positions, np.float32), np.full(COUNT, np.inf, np.float32), found
    timers = [
        our_query(mesh, positions, own),
        lambda: seconds(lambda: scene.find_closest_points(*arguments)),
    ]
    ours, theirs = (1e9 * time / COUNT for time in best(timers, 5))
    # In single precision it errs by a tenth of a cell on some of the pipe's strips.
    errors = [abs(found[i].d - own[i]) for i in range(0, COUNT, 97)]
    require(statistics.mean(errors) < 0.01, f"FCPW differs on {name}")
    check_target(f"{name}, over FCPW", theirs / ours, least=1)
    return ours, theirs


def peer_table(body: Mesh) -> str:
    meshes = {
        "Spot": body,
        "Spot in a tunnel of eight triangles": joined(corners_of(body), tunnel()),
        "a town of large and small facets": town(),
        "a tilted pipe of long strips": pipe(),
    }
    rows, ratios = [], []
    for name, mesh in meshes.items():
        row = [name]
        for kind, positions in [("near", near(mesh, COUNT, 3.0)), ("far", far(COUNT))]:
            ours, theirs = beside_fcpw(f"{name}, {kind}", mesh, positions)
            ratios.append(theirs / ours)
            row += [f"{ours:.0f}", f"{ratios[-1]:.1f}"]
        rows.append(row)
    mean = against("the geometric mean over FCPW", statistics.geometric_mean(ratios), 2)
    title = f"Queries on one core, {mean} times as fast as FCPW's in the geometric mean:"
    return table(title, ["surface", "near, ns", "speed-up", "far, ns", "speed-up"], rows)


def on_grid(
    mesh: Mesh, sign: str, shape: tuple[int, ...], band: float, width: float = 0.0, wraps: int = 0
) -> Timer:
    """With the surface set each time. The first `wraps` axes are periodic."""
    solver, phi = Solver(shape, 1.0, threads=1), np.ones(shape, order="F")
    solver.call("set_surface_sign", FMM["SIGN_" + sign])
    solver.call("set_band", band, FMM["OUTSIDE_CLAMP"])
    solver.call("set_exact_width", width)
    for axis in range(wraps):
        solver.call("set_periodic", axis, 1)

    def run() -> None:
        set_surface(solver, mesh)
        solver.call("surface_distance", phi, None)

    return lambda: seconds(run)


def costs_table(body: Mesh) -> str:
    corners, positions, own = corners_of(body), near(body, COUNT, 3.0), np.ones(COUNT)
    plain, half = our_query(body, positions, own), (body[0] / 2, body[1])
    cases: list[tuple[str, Timer, Timer, float | None]] = []
    for name, mesh in [
        ("eight huge triangles", joined(corners, tunnel())),
        ("a distant first triangle", joined(corners[:1] + 1e12, corners)),
        ("a million copies of one", joined(corners, np.repeat(corners[:1], 1_000_000, 0))),
    ]:
        cases.append(
            (f"queries near Spot, with {name}", our_query(mesh, positions, own), plain, 1.4)
        )
    for sign in "INSIDE", "NORMAL":
        wide, usual = (on_grid(half, sign, (N // 2,) * 3, 3.0, width) for width in (16.0, 0.0))
        cases.append((f"`{sign}` in a band of 3, with an exact width of 16", wide, usual, 1.4))
    (x, y, _), (houses, facets) = 64 * np.eye(3), town()
    floor = joined(sheet(np.array([0, 0, 4.3]), x, y, (32, 32)))
    flat, small, both = (64, 64, 32), (houses / 4, facets), {"UNDER": 2.0, "INSIDE": None}
    for name, mesh, shape, band, wraps, signs in [
        ("a floor of 2048 triangles under 64 × 64 × 32", floor, flat, np.inf, 0, list(both)),
        ("the same, periodic and in a band", floor, flat, 3.0, 2, list(both)),
        ("the town in a band at 256 × 256 × 64", (houses, facets), (N, N, 64), 3.0, 0, ["UNDER"]),
        ("the town in a band at 64 × 64 × 16", small, (64, 64, 16), 3.0, 0, list(both)),
    ]:
        unsigned = on_grid(mesh, "NONE", shape, band, wraps=wraps)
        for sign in signs:
            signed = on_grid(mesh, sign, shape, band, wraps=wraps)
            cases.append((f"`{sign}` over `NONE`: {name}", signed, unsigned, both[sign]))
    rows = []
    for name, timer, baseline, target in cases:
        progress(name)
        times = best([timer, baseline], 7 if target else 1)
        ratio = times[0] / times[1]
        rows.append([name, against(name, ratio, target, most=True) if target else f"{ratio:.0f}"])
    return table("What awkward input costs, on one core:", ["case", "times as long"], rows)


def report(_: Path) -> str:
    if (path := data_file("spot.stl")) is None:
        return ""
    # FCPW starts a thread for each CPU, and has no setting for that.
    cpus = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {min(cpus)})
    try:
        return peer_table(spot(path, 0)) + costs_table(spot(path, 0))
    finally:
        os.sched_setaffinity(0, cpus)
