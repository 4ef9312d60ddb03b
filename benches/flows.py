"""Shapes that a flow deforms and brings back, with a redistancing after every step."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from compiled import Peer
from library import FMM, Array, Solver, convert
from measure import check_target, progress, table

BAND = 6.0
Field = Callable[[Sequence[Array]], Array]
Method = Callable[[Array], object]


@dataclass
class Flow:
    """On the cell-centred unit square or cube. The shape is an exact signed distance."""

    name: str
    dims: int
    n: int
    steps: int
    duration: float
    shape: Field
    velocity: Field
    reverses: bool
    # The largest error that the recommended start may have, in cells.
    most: float | None = None

    def run(self, host: Peer, redistance: Method) -> tuple[float, float]:
        """The mean distance of the last crossings from the first contour, and the change of volume."""
        x = list((np.indices((self.n,) * self.dims) + 0.5) / self.n)
        first = np.asfortranarray(self.n * self.shape(x))
        phi, velocity = first.copy("F"), np.asfortranarray(np.moveaxis(self.velocity(x), 0, -1))
        for step in range(self.steps):
            times = (step + np.array([0, 1, 0.5])) / self.steps
            strength = np.cos(np.pi * times) if self.reverses else np.ones(3)
            steps = self.n * self.duration / self.steps * strength
            host.library.advect(self.dims, self.n, *map(convert, (phi, velocity, steps)))
            redistance(phi)
        points = list((crossings(phi) + 0.5) / self.n)
        error = self.n * np.abs(self.shape(points)).mean() if len(points[0]) else np.inf
        return float(error), volume(phi) / volume(first) - 1


def edges(phi: Array, axis: int) -> tuple[Array, Array]:
    return np.delete(phi, -1, axis), np.delete(phi, 0, axis)


def crossings(phi: Array) -> Array:
    """Their indices, one axis in each row."""
    found = []
    for axis in range(phi.ndim):
        low, high = edges(phi, axis)
        is_crossed = low * high < 0
        points = np.array(np.nonzero(is_crossed), np.float64)
        points[axis] += low[is_crossed] / (low - high)[is_crossed]
        found.append(points)
    return np.concatenate(found, axis=1)


def volume(phi: Array) -> float:
    """From the parts of all edges that lie inside."""
    total = 0.0
    for low, high in (edges(phi, axis) for axis in range(phi.ndim)):
        inside = np.minimum(low, 0) + np.minimum(high, 0)
        total -= (inside / (np.abs(low) + np.abs(high) + 1e-300)).sum()
    return total / phi.ndim


def ball(centre: Sequence[float]) -> Field:
    return lambda x: np.sqrt(sum((x[a] - c) ** 2 for a, c in enumerate(centre))) - 0.15


def slotted_disc(x: Sequence[Array]) -> Array:
    across, y = np.abs(x[0] - 0.5), x[1]
    disc, foot = ball((0.5, 0.75))(x), 0.75 - np.sqrt(0.15**2 - 0.025**2)
    # The slot has taken away the arc that lies straight below its mouth.
    arc = np.where(across * (0.75 - foot) < 0.025 * (0.75 - y), np.inf, np.abs(disc))
    side = np.hypot(across - 0.025, y - np.clip(y, foot, 0.85))
    roof = np.hypot(np.maximum(across - 0.025, 0), y - 0.85)
    is_inside = (disc < 0) & ((across > 0.025) | (y > 0.85))
    distance: Array = np.where(is_inside, -1, 1) * np.minimum(arc, np.minimum(side, roof))
    return distance


def swirl(x: Sequence[Array], weights: Sequence[float]) -> Array:
    """Along each axis sin² πx, times sin 2πx of the others."""
    parts = [np.sin(2 * np.pi * along) for along in x]
    return np.array(
        [
            weight * np.sin(np.pi * x[a]) ** 2 * np.prod(parts[:a] + parts[a + 1 :], axis=0)
            for a, weight in enumerate(weights)
        ]
    )


def rotation(x: Sequence[Array]) -> Array:
    return 2 * np.pi * np.array([0.5 - x[1], x[0] - 0.5])


VORTEX = Flow("", 2, 64, 256, 2, ball((0.5, 0.75)), lambda x: swirl(x, (-1, 1)), True)
ENRIGHT = Flow("", 3, 64, 128, 1, ball((0.35,) * 3), lambda x: swirl(x, (2, -1, -1)), True)
FLOWS = [
    replace(VORTEX, name="vortex 64², T = 2", most=0.10),
    replace(VORTEX, name="the same", steps=1024, most=0.11),
    replace(VORTEX, name="vortex 128², T = 2", n=128, steps=512, most=0.03),
    Flow("Zalesak 100²", 2, 100, 628, 1, slotted_disc, rotation, False, 0.12),
    replace(VORTEX, name="vortex 128², T = 8", n=128, steps=2048, duration=8, most=2.2),
    replace(ENRIGHT, name="Enright 64³, T = 1"),
    replace(ENRIGHT, name="Enright 64³, T = 3", steps=384, duration=3),
]


def ours(flow: Flow, start: str) -> Method:
    solver = Solver((flow.n,) * flow.dims, 1.0)
    solver.call("set_order", 2)
    solver.call("set_interface", FMM["INTERFACE_" + start])
    solver.call("set_band", BAND, FMM["OUTSIDE_CLAMP"])
    return lambda phi: solver.call("redistance", phi, None)


def methods(flow: Flow, host: Peer) -> dict[str, Method]:
    return {
        "closest": ours(flow, "CLOSEST"),
        "cubic": ours(flow, "CUBIC"),
        "linear": ours(flow, "LINEAR"),
        "HCR-2": lambda phi: host.library.hcr2(flow.dims, flow.n, convert(phi), convert(BAND)),
        "none": lambda _: None,
    }


def report(folder: Path) -> str:
    host, rows = Peer(folder, "flows.c", "-lm"), []
    for flow in FLOWS:
        name = f"{flow.name}, {flow.steps}"
        progress(name)
        results = {key: flow.run(host, method) for key, method in methods(flow, host).items()}
        error = results["closest"][0]
        check_target(f"{name}: closest against HCR-2", error, most=results["HCR-2"][0])
        if flow.most:
            check_target(f"{name}: closest", error, most=flow.most)
        cells = [
            f"{e:#.3g} ({100 * v:+.1f} %)" if e < np.inf else "lost" for e, v in results.values()
        ]
        rows.append([name, *cells])
    return table("The error in cells, and the change of volume:", ["flow, steps", *results], rows)
