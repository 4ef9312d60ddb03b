"""Errors against exact answers, beside scikit-fmm's."""

from collections.abc import Callable
from pathlib import Path

import numpy as np
import skfmm

from library import FMM, Array, Solver
from measure import against, progress, table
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


def sphere_errors(redistance: Redistance) -> tuple[float, float]:
    """The mean error at 128³ in cells, and the rate from 64³ away from the centre."""
    away = []
    for n in (64, 128):
        exact, phi = sphere(n)
        error = np.abs(redistance(phi, 1 / n) - exact)
        away.append(error[exact > -0.2].mean())
    return float(error.mean() * 128), float(np.log2(away[0] / away[1]))


def circle_drift(redistance: Redistance) -> float:
    """The farthest that a crossing of a grid line gets from the circle in 100 calls."""
    i, j = np.indices((64, 64)) - np.array([31.7, 32.2])[:, None, None]
    phi = np.hypot(i, j) - 13
    for _ in range(100):
        phi = redistance(phi, 1.0)
    drift = 0.0
    for values, along, across in ((phi, i, j), (phi.T, j.T, i.T)):
        at = np.nonzero(values[:-1] * values[1:] < 0)
        share = values[at] / (values[at] - values[1:][at])
        drift = max(drift, np.abs(np.hypot(along[at] + share, across[at]) - 13).max())
    return drift


def extension_row(order: int, n: int = 128) -> list[str]:
    exact, phi = sphere(n)
    x, y, z = (axis.T for axis in cube(n))

    def field(scale: Array | float) -> Array:
        return np.asfortranarray(np.sin(6 * scale * (x - 0.03)) + 4 * scale**2 * (y + 0.02) * z)

    own, solver = field(1.0), Solver(phi.shape, 1 / n)
    other = skfmm.extension_velocities(phi.T, own.T, 1 / n, order=order)[1].T
    solver.call("set_order", order)
    solver.extend(phi, own)
    errors = [np.abs(f - field(0.3 / (exact + 0.3))).mean() for f in (own, other)]
    ratio = against(errors[0] / errors[1], 1.05, 2, most=True)
    return [str(order), f"{errors[0]:.2e}", f"{errors[1]:.2e}", ratio]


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
    shown = against(rate, 1.6, 2) if radius == 0.08 else f"{rate:.2f}"
    return [f"{radius:g}", f"{errors[0]:.1e}", f"{errors[1]:.1e}", shown]


def report(_: Path) -> str:
    methods = {f"scikit-fmm, order {order}": theirs(order) for order in (1, 2)}
    for order, start in ((1, "LINEAR"), (2, "LINEAR"), (1, "CUBIC"), (2, "CUBIC")):
        methods[f"order {order}, {start.lower()} start"] = ours(order, start)
    figures = {}
    for name, method in methods.items():
        progress(name)
        figures[name] = (*sphere_errors(method), circle_drift(method))
    rows = [[name, f"{e:.4f}", f"{rate:.2f}", f"{d:.3f}"] for name, (e, rate, d) in figures.items()]
    error, rate, drift = figures["order 2, cubic start"]
    rows[-1][1:] = [
        against(error, round(figures["scikit-fmm, order 2"][0] / 8, 4), 4, most=True),
        against(rate, 1.8, 2),
        against(drift, 0.05, 3, most=True),
    ]
    progress("extension and source radius")
    header = ["method", "sphere: mean error, cells", "rate", "circle: drift, cells"]
    return (
        table("Redistancing:", header, rows)
        + table(
            "Mean error of an extended field:",
            ["order", "blockfmm", "scikit-fmm", "ratio"],
            map(extension_row, (1, 2)),
        )
        + table(
            "Mean error from a point source, at order 2:",
            ["radius", "49³", "97³", "rate"],
            map(radius_row, (0.0, 0.04, 0.08, 0.16)),
        )
    )
