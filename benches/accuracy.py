"""Errors against exact answers, beside scikit-fmm's."""

from collections.abc import Callable
from pathlib import Path

import numpy as np
import skfmm

import flows
from library import FMM, Array, Solver
from measure import check_target, progress, table
from problems import cube

Redistance = Callable[[Array, float], Array]


def ours(order: int, start: str) -> Redistance:
    def redistance(phi: Array, spacing: float) -> Array:
        solver, out = Solver(phi.shape, spacing), phi.copy("F")
        solver.call("set_order", order)
        solver.call("set_interface", FMM["INTERFACE_" + start])
        solver.call("redistance", out, None)
        return out

    return redistance


def theirs(order: int) -> Redistance:
    return lambda phi, spacing: skfmm.distance(np.ascontiguousarray(phi), spacing, order=order)


def sphere(n: int) -> tuple[Array, Array]:
    """The exact distance, and a distorted level set of the same sphere."""
    x, y, z = cube(n)
    exact = np.sqrt((x - 0.03) ** 2 + (y + 0.02) ** 2 + z * z) - 0.3
    return exact.T, (exact * (1.5 + np.sin(7 * x + 5 * y + 3 * z))).T


def curvature(phi: Array, spacing: float) -> Array:
    """By central differences on the 27 nodes round each node."""
    slope = [(np.roll(phi, -1, a) - np.roll(phi, 1, a)) / 2 for a in range(3)]
    square = slope[0] ** 2 + slope[1] ** 2 + slope[2] ** 2 + 1e-300
    total = np.zeros_like(phi)
    for a in range(3):
        total += (square - slope[a] ** 2) * (np.roll(phi, -1, a) - 2 * phi + np.roll(phi, 1, a))
        for b in range(a):
            total -= slope[a] * slope[b] * (np.roll(slope[a], -1, b) - np.roll(slope[a], 1, b))
    return total / square / np.sqrt(square) / spacing


def curvature_error(distance: Array, exact: Array) -> float:
    """The largest relative one within a cell of the sphere."""
    spacing = 1 / len(exact)
    error = np.abs(curvature(distance, spacing) * (exact + 0.3) / 2 - 1)
    return float(error[np.abs(exact) < spacing].max())


def sphere_figures(redistance: Redistance) -> dict[str, float]:
    """Errors at 128³ in cells, and their rates from 64³."""
    away, near = [], []
    for n in (64, 128):
        exact, phi = sphere(n)
        distance = redistance(phi, 1 / n)
        error = np.abs(distance - exact)
        away.append(error[exact > -0.2].mean())
        near.append(error[np.abs(exact) < 2.5 / n].max())
    return {
        "near": near[1] * n,
        "near rate": np.log2(near[0] / near[1]),
        "curvature": curvature_error(distance, exact),
        "mean": float(error.mean() * n),
        "largest": float(error.max() * n),
        "rate": np.log2(away[0] / away[1]),
    }


def crossings(phi: Array) -> Array:
    """Where the contour crosses each edge of a plane grid that it does, as a share of the edge."""
    ends = [(phi[:-1], phi[1:]), (phi[:, :-1], phi[:, 1:])]
    return np.concatenate([a[a * b < 0] / (a - b)[a * b < 0] for a, b in ends])


def circle_drift(redistance: Redistance) -> float:
    """The farthest that a crossing moves in 100 calls. The first φ is no distance."""
    i, j = np.indices((64, 64)) - np.array([31.7, 32.2])[:, None, None]
    phi = first = 2 * (np.hypot(i, j) - 13)
    for _ in range(100):
        phi = redistance(phi, 1.0)
    return float(np.abs(crossings(phi) - crossings(first)).max())


def extension_row(order: int, start: str, n: int = 128) -> list[str]:
    exact, phi = sphere(n)
    x, y, z = (axis.T for axis in cube(n))

    def field(scale: Array | float) -> Array:
        return np.asfortranarray(np.sin(6 * scale * (x - 0.03)) + 4 * scale**2 * (y + 0.02) * z)

    own, solver = field(1.0), Solver(phi.shape, 1 / n)
    other = skfmm.extension_velocities(phi.T, own.T, 1 / n, order=order)[1].T
    solver.call("set_order", order)
    solver.call("set_interface", FMM["INTERFACE_" + start])
    solver.extend(phi, own)
    errors = [np.abs(f - field(0.3 / (exact + 0.3))) for f in (own, other)]
    ratio = float(errors[0].mean() / errors[1].mean())
    check_target(f"a field's error over scikit-fmm's, order {order}, {start}", ratio, most=1.05)
    near = np.abs(exact) < 2.5 / n
    figures = [f"{f:.1e}" for error in errors for f in (error[near].max(), error.mean())]
    return [f"order {order}, {start.lower()} start", *figures]


def radius_row(radius: float) -> list[str]:
    errors, source = [], np.array([0.43, 0.51, 0.37])
    for n in (49, 97):
        x = np.indices((n, n, n)) / (n - 1)
        square = ((x - source[:, None, None, None]) ** 2).sum(0)
        exact = np.arccosh(1 + square / (2 * (1 + x[2]) * (1 + source[2])))
        solver, time = Solver(exact.shape, 1 / (n - 1)), np.zeros(exact.shape, order="F")
        solver.call("set_order", 2)
        solver.call("set_source_radius", radius)
        solver.call("add_source", source, 0.0)
        solver.call("set_speed", np.asfortranarray(1 + x[2]), None)
        solver.call("solve", time, None)
        errors.append(np.abs(time - exact).mean())
    rate = np.log2(errors[0] / errors[1])
    if radius == 0.08:
        check_target("the rate with a radius of 0.08", rate, least=1.6)
    return [f"{radius:g}", f"{errors[0]:.1e}", f"{errors[1]:.1e}", f"{rate:.2f}"]


def report(folder: Path) -> str:
    methods = {f"scikit-fmm, order {order}": theirs(order) for order in (1, 2)}
    settings = [(1, "LINEAR"), (2, "LINEAR"), (2, "CUBIC"), (2, "CLOSEST")]
    for order, start in settings:
        methods[f"order {order}, {start.lower()} start"] = ours(order, start)
    figures = {}
    for name, method in methods.items():
        progress(name)
        figures[name] = {**sphere_figures(method), "drift": circle_drift(method)}
    cubic, closest = figures["order 2, cubic start"], figures["order 2, closest start"]
    exact = sphere(128)[0]
    floor = curvature_error(exact, exact)
    check_target("cubic: mean", cubic["mean"], most=figures["scikit-fmm, order 2"]["mean"] / 8)
    check_target("cubic: rate", cubic["rate"], least=1.8)
    check_target("cubic: drift", cubic["drift"], most=0.05)
    check_target("closest: largest near the contour", closest["near"], most=1e-6)
    check_target("closest: its rate", closest["near rate"], least=5)
    check_target("closest: curvature", closest["curvature"], most=1.2 * floor)
    check_target("closest: drift", closest["drift"], most=0.001)
    columns = {
        "near": ("near: largest", ".1e"),
        "near rate": ("rate", ".1f"),
        "curvature": ("curvature", ".1e"),
        "largest": ("all: largest", ".3f"),
        "mean": ("mean", ".4f"),
        "rate": ("rate", ".2f"),
        "drift": ("drift", ".4f"),
    }
    progress("extension and source radius")
    return (
        flows.report(folder)
        + table(
            f"Redistancing. The exact distance has a curvature error of {floor:.1e}.",
            ["method", *(title for title, _ in columns.values())],
            [
                [name, *(format(row[key], style) for key, (_, style) in columns.items())]
                for name, row in figures.items()
            ],
        )
        + table(
            "The error of an extended field:",
            ["method", "near: largest", "all: mean", "scikit-fmm: near", "all"],
            [extension_row(order, start) for order, start in settings],
        )
        + table(
            "Mean error from a point source, at order 2:",
            ["radius", "49³", "97³", "rate"],
            map(radius_row, (0.0, 0.04, 0.08, 0.16)),
        )
    )
