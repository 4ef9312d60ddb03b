"""The level-set step as users run it: beside its peers, and beside the last release."""

import ctypes
import subprocess
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, partial
from pathlib import Path

import numpy as np
import skfmm
from matplotlib.figure import Figure

from compiled import Peer, openvdb, textbook
from flows import ENRIGHT, ours
from library import FMM, LIBRARY, ROOT, Array, Solver, load
from measure import best, check_target, progress, seconds, table
from problems import Problem, marmousi, paper

RELEASE, BAND, FAR = "a475060", 6.0, "drop, far from a distance"
WENO, VDB, SCIKIT = "three WENO5 steps", "OpenVDB `sdfToSdf`", "scikit-fmm, order 2"
# The time loop's strain, as a share of φ.
STRAIN = 0.01
# Two copies of one library differ by up to this share on a shared machine.
NOISE = 0.05


@dataclass
class Shape:
    """A level set in cells, and the exact distances at a sample of the nodes within five cells."""

    name: str
    phi: Array
    sample: tuple[Array, ...]
    exact: Array

    def errors(self, distance: Array) -> list[str]:
        error = np.abs(distance[tuple(index.astype(int) for index in self.sample)] - self.exact)
        near = error[np.abs(self.exact) < 2.5]
        return [f"{near.max():.0e}", f"{near.mean():.0e}", f"{error.mean():.0e}"]


def drop(name: str, n: int, ndim: int) -> Shape:
    def level(nodes: list[Array]) -> Array:
        x = [(index + 0.5) / n - 0.5 for index in nodes]
        bumps, square = np.array(0.03), np.array(0.0)
        for along, centre in zip(x, (0.03, -0.02, 0), strict=False):
            bumps, square = bumps * np.sin(25 * along), square + (along - centre) ** 2
        phi: Array = n * (np.sqrt(square) - 0.3 + bumps)
        return phi

    phi = np.asfortranarray(level(list(np.indices((n,) * ndim, np.float64, sparse=True))))
    nodes = np.array(np.nonzero(np.abs(phi) < 4), np.float64)[:, ::7]
    foot, steps = nodes.copy(), 1e-4 * np.eye(ndim)[:, :, None]
    for _ in range(60):
        slope = (
            np.array([level(list(foot + step)) - level(list(foot - step)) for step in steps]) / 2e-4
        )
        height = (level(list(foot)) + ((nodes - foot) * slope).sum(0)) / np.linalg.norm(
            slope, axis=0
        )
        foot += 0.7 * (nodes - height * slope / np.linalg.norm(slope, axis=0) - foot)
    return Shape(name, phi, tuple(nodes[:, np.abs(height) < 5]), height[np.abs(height) < 5])


def spray(n: int = 256) -> Shape:
    """1500 drops, some of which overlap. So the distance is known outside them only."""
    random, exact = np.random.default_rng(1), np.full((n, n, n), 10.0, order="F")
    for centre, radius in zip(
        random.uniform(10, n - 10, (1500, 3)), random.uniform(2, 8, 1500), strict=True
    ):
        part = tuple(
            slice(max(int(x - radius - 11), 0), min(int(x + radius + 12), n)) for x in centre
        )
        squares = [(index - x) ** 2 for index, x in zip(np.ogrid[part], centre, strict=True)]
        exact[part] = np.minimum(
            exact[part], np.sqrt(squares[0] + squares[1] + squares[2]) - radius
        )
    nodes = np.array(np.nonzero((exact > 0) & (exact < 5)))[:, ::31]
    return Shape("spray", 1.2 * exact, tuple(nodes.astype(np.float64)), exact[tuple(nodes)])


def release(folder: Path) -> ctypes.CDLL:
    """Built from the project's history."""
    source = folder / RELEASE
    built = source / "target/release/libblockfmm.so"
    if not built.exists():
        progress(f"building {RELEASE}")
        source.mkdir(exist_ok=True)
        archive = subprocess.check_output(["git", "archive", RELEASE], cwd=ROOT)
        subprocess.run(["tar", "-x"], input=archive, cwd=source, check=True)
        command = ["cargo", "build", "--quiet", "--release", "--locked", "--target-dir", "target"]
        subprocess.run(command, cwd=source, check=True)
    return load(built)


class Step:
    """A job on a copy of a shape, in the band. Calling it gives the seconds."""

    def __init__(
        self, shape: Shape, start: str, job: str, fields: int, library: ctypes.CDLL = LIBRARY
    ) -> None:
        self.shape, self.job, self.phi = shape, job, shape.phi.copy("F")
        self.solver = Solver(shape.phi.shape, 1.0, library=library)
        self.solver.call("set_order", 1 if start == "LINEAR" else 2)
        self.solver.call("set_interface", FMM["INTERFACE_" + start])
        self.solver.call("set_band", BAND, FMM["OUTSIDE_CLAMP"])
        wave = np.sin(np.arange(len(self.phi)) / 80).reshape((-1,) + (1,) * (self.phi.ndim - 1))
        self.fields = [np.asfortranarray(wave + k + 0 * self.phi) for k in range(fields)]

    def __call__(self) -> float:
        self.phi[...] = self.shape.phi
        more = [
            len(self.fields),
            np.array([field.ctypes.data for field in self.fields], np.uintp),
            None,
        ]
        fields = more if "extend" in self.job else []
        return seconds(partial(self.solver.call, self.job, self.phi, None, *fields))


def in_time_loop(shape: Shape) -> Shape:
    """The last result, slightly strained. That leaves the contour where it was."""
    step = Step(shape, "CLOSEST", "redistance", 0)
    step()
    index: list[Array] = list(np.indices(step.phi.shape, np.float64, sparse=True))
    strain = 1 + STRAIN * np.sin(0.08 * index[0] + 0.05 * index[1])
    return replace(shape, phi=np.asfortranarray(step.phi * strain))


@cache
def shapes() -> dict[str, Shape]:
    far = drop(FAR, 256, 3)
    stepped = [replace(far, name="drop"), spray(), drop("1024²", 1024, 2)]
    return {shape.name: shape for shape in [*map(in_time_loop, stepped), far]}


def peer_steps(folder: Path, ndim: int, n: int, band: float) -> dict[str, Callable[[Array], float]]:
    """Each works in place, and gives the seconds."""

    def scikit(phi: Array) -> float:
        results: list[Array] = []
        taken = seconds(lambda: results.append(skfmm.distance(phi.T, narrow=band)))
        phi[...] = np.copysign(np.ma.filled(results[0], band).T, phi)
        return taken

    steps = {WENO: lambda phi: textbook(folder).seconds("weno_steps", ndim, n, phi, band)}
    if ndim == 3:
        steps[VDB] = lambda phi: openvdb(folder).seconds("sdf_to_sdf", n, phi, band)
    return {**steps, SCIKIT: scikit}


def beside_peers(folder: Path, shape: Shape) -> dict[str, tuple[float, list[str]]]:
    progress(shape.name)
    n, ndim, outs = len(shape.phi), shape.phi.ndim, {}
    timers: dict[str, Callable[[], float]] = {}
    for name, start, job, fields in [
        ("recommended", "CLOSEST", "redistance", 0),
        ("with three fields", "CLOSEST", "redistance_and_extend", 3),
        ("cubic start", "CUBIC", "redistance", 0),
        ("order 1, linear start", "LINEAR", "redistance", 0),
    ][: None if shape.name == "drop" else 1]:
        step = Step(shape, start, job, fields)
        timers[name], outs[name] = step, step.phi

    def timer(name: str, run: Callable[[Array], float]) -> float:
        outs[name] = shape.phi.copy("F")
        return run(outs[name])

    # Two peers take all nodes below the width as their band. The strained clamp must stay above it.
    for name, run in peer_steps(folder, ndim, n, BAND * (1 - 1.01 * STRAIN)).items():
        timers[name] = partial(timer, name, run)
    slowest = timers.pop(SCIKIT)
    times = dict(
        zip(timers, best(list(timers.values()), 3 if shape.name == "spray" else 5), strict=True)
    )
    times[SCIKIT] = slowest()
    return {name: (time, shape.errors(outs[name])) for name, time in times.items()}


def in_a_flow(folder: Path) -> str:
    progress("Enright's flow")
    flow, host, rows = ENRIGHT, Peer(folder, "flows.c", "-lm"), []
    methods = {"recommended": ours(flow, "CLOSEST"), **peer_steps(folder, flow.dims, flow.n, BAND)}
    for name, method in methods.items():
        error, volume = flow.run(host, method)
        rows.append([name, f"{error:#.3g}", f"{100 * volume:+.1f} %"])
    return table("Enright's flow at 64³, T = 1:", ["method", "error", "volume"], rows)


def chart(figures: dict[str, tuple[float, list[str]]], path: Path) -> None:
    figure = Figure(figsize=(7.5, 3.2), layout="constrained")
    axes = figure.subplots()
    for name, (time, errors) in figures.items():
        if name != "with three fields":
            is_peer = name in (WENO, VDB, SCIKIT)
            axes.loglog(1e3 * time, float(errors[1]), "o", color="grey" if is_peer else "tab:blue")
            axes.annotate(
                name.replace("`", ""),
                (1e3 * time, float(errors[1])),
                (6, -9 if "VDB" in name else 2),
                textcoords="offset points",
            )
    axes.margins(0.25, 0.15)
    axes.set(xlabel="ms for a 6-cell band at 256³", ylabel="mean error near the contour, cells")
    axes.spines[["top", "right"]].set_visible(False)
    figure.savefig(path, dpi=110)


def peers(folder: Path) -> str:
    figures = {name: beside_peers(folder, shape) for name, shape in shapes().items()}
    chart(figures["drop"], folder / "speed.png")
    for peer, target in ((VDB, 4), (WENO, 2.5)):
        check_target(
            f"recommended over {peer}",
            figures["drop"][peer][0] / figures["drop"]["recommended"][0],
            least=target,
        )
    rows = [
        [shape, name, f"{1e3 * time:.{0 if time > 0.02 else 1}f}", *errors]
        for shape, methods in figures.items()
        for name, (time, errors) in methods.items()
    ]
    header = ["shape", "method", "ms", "near: largest", "mean", "band: mean"]
    return table("A 6-cell band on two threads; errors in cells:", header, rows) + in_a_flow(folder)


def over_release(folder: Path) -> str:
    old, rows = release(folder), []

    def race(
        name: str, timers: list[Callable[[], float]], rounds: int, least: float = 1 - NOISE
    ) -> None:
        progress(name)
        now, before = best(timers, rounds)
        check_target(name, before / now, least=least)
        rows.append([name, f"{1e3 * now:.1f}", f"{1e3 * before:.1f}", f"{before / now:.2f}"])

    same = 1 - NOISE
    for name, setting, start, job, fields, least in [
        ("drop", "recommended", "CLOSEST", "redistance", 0, 1.5),
        ("1024²", "recommended", "CLOSEST", "redistance", 0, 1.5),
        ("spray", "recommended", "CLOSEST", "redistance", 0, 1.2),
        ("drop", "three fields", "CLOSEST", "redistance_and_extend", 3, 1.4),
        (FAR, "recommended", "CLOSEST", "redistance", 0, same),
        ("drop", "cubic start", "CUBIC", "redistance", 0, same),
        ("drop", "order 1", "LINEAR", "redistance", 0, same),
    ]:
        steps = [Step(shapes()[name], start, job, fields, library) for library in (LIBRARY, old)]
        race(f"{name}, {setting}", [*steps], 70 if name == "1024²" else 7, least)

    shape = shapes()["drop"]
    fitted, released = (Step(shape, "CLOSEST", "extend", 3, library) for library in (LIBRARY, old))
    for step in fitted, released:
        step.solver.call("set_extension", FMM["EXTEND_FROM_NEGATIVE"])
    fitted.solver.call("set_extrapolation", 2)
    race("drop, three fields from one side, now at degree 2", [fitted, released], 7, 1 / 2.5)

    def solves(problem: Problem) -> list[Callable[[], float]]:
        out = np.ones_like(problem.speed)
        return [
            partial(problem.seconds, problem.solver(library=library), out)
            for library in (LIBRARY, old)
        ]

    for case in range(1, 5):
        race(f"case {case}", solves(paper(case, 256)), 7)
    if model := marmousi():
        race("Marmousi", solves(model), 70)
    return table("At 256³ on two threads:", ["problem", "ms", f"{RELEASE}, ms", "speed-up"], rows)
