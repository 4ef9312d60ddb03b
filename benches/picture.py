"""The picture at the top of the README."""

from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

from library import FMM, Solver

SIZE, GAP = (240, 180), 8


def draw(folder: Path) -> str:
    x, y = np.indices(SIZE, np.float64)
    angle, radius = np.arctan2(y - 92, x - 92), np.hypot(x - 92, y - 92)
    shape = np.minimum(radius - 44 - 11 * np.cos(3 * angle + 0.6), np.hypot(x - 188, y - 62) - 20)
    before = np.asfortranarray(shape * np.exp(0.9 * np.sin(x / 27 + 1) * np.cos(y / 31)))
    after, solver = before.copy("F"), Solver(SIZE, 1.0)
    solver.call("set_order", 2)
    solver.call("set_interface", FMM["INTERFACE_CLOSEST"])
    solver.call("redistance", after, None)

    figure = Figure(figsize=(8, 3.3), layout="constrained")
    levels = GAP * np.arange(-4, 5)
    titles = ["φ as a flow leaves it", "after fmm_redistance"]
    for axes, phi, title in zip(figure.subplots(1, 2), (before, after), titles, strict=True):
        axes.contourf(x, y, phi, [-1e9, 0], colors="#d7e6f5")
        for side, colour in ((levels[levels < 0], "#2166ac"), (levels[levels > 0], "#b2582b")):
            lines = axes.contour(x, y, phi, side, colors=colour, linewidths=0.9, linestyles="-")
            if phi is after:
                axes.clabel(lines, fontsize=7, fmt="%d")
        axes.contour(x, y, phi, [0], colors="black", linewidths=2.2)
        axes.set(title=title, aspect="equal", xticks=[], yticks=[])
    figure.savefig(folder / "redistanced.png", dpi=110)
    return ""
