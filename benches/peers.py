"""The other solvers, each on its own preferred layout, with a check of its answer."""

from collections.abc import Callable
from itertools import product

import eikonalfm
import numpy as np
import SimpleITK
import skfmm

from library import HUGE, Array
from measure import require, seconds
from problems import Problem

Node = tuple[int, ...]
# Returns the seconds taken, the times, and the nodes that started at time 0.
Peer = Callable[[Problem, list[Node]], tuple[float, Array, list[Node]] | None]


def scikit_fmm(problem: Problem, nodes: list[Node]) -> tuple[float, Array, list[Node]]:
    phi, out = np.ones_like(problem.speed), []
    phi[tuple(zip(*nodes, strict=True))] = 0
    taken = seconds(
        lambda: out.append(skfmm.travel_time(phi.T, problem.speed.T, problem.spacing, order=1))
    )
    return taken, np.ma.filled(out[0], HUGE).T, nodes


def eikonal_fm(problem: Problem, nodes: list[Node]) -> tuple[float, Array, list[Node]] | None:
    """It takes one source node, and no barriers."""
    if problem.speed.min() == 0:
        return None
    out, spacing = [], [problem.spacing] * problem.speed.ndim
    taken = seconds(
        lambda: out.append(eikonalfm.fast_marching(problem.speed.T, nodes[0][::-1], spacing, 1))
    )
    return taken, out[0].T, nodes[:1]


def simple_itk(problem: Problem, nodes: list[Node]) -> tuple[float, Array, list[Node]]:
    image, out = SimpleITK.GetImageFromArray(problem.speed.T), []
    image.SetSpacing([problem.spacing] * problem.speed.ndim)
    taken = seconds(lambda: out.append(SimpleITK.FastMarching(image, nodes, stoppingValue=1e20)))
    return taken, SimpleITK.GetArrayFromImage(out[0]).T, nodes


PEERS: dict[str, Peer] = {
    "scikit-fmm": scikit_fmm,
    "eikonalfm": eikonal_fm,
    "SimpleITK": simple_itk,
}


def time_peer(name: str, problem: Problem) -> float | None:
    """None takes a source between nodes, so each starts from the nodes of the source's cell."""
    at = [(x - problem.origin) / problem.spacing for x in problem.source]
    nodes = list(product(*({int(np.floor(x)), int(np.ceil(x))} for x in at)))
    if (result := PEERS[name](problem, nodes)) is None:
        return None
    taken, theirs, started = result
    ours, solver = np.full_like(problem.speed, -1), problem.solver()
    ours[tuple(zip(*started, strict=True))] = 0
    solver.call("set_speed", problem.speed, None)
    solver.call("solve_known", ours, None)
    reached = ours < HUGE
    difference = float(np.abs(ours[reached] - theirs[reached]).max() / ours[reached].max())
    require(difference < 1e-5, f"{name} differs by {difference:.1e} on {problem.name}")
    return taken
