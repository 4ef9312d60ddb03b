"""Larger grids and more cores: memory, time a node, the serial share, and a model."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np

from library import FMM, Solver
from measure import against, best, progress, require, seconds, table
from problems import bumpy_sphere, paper

# The paper's speed-ups over its serial heap at 1024³, on 16 and on 64 cores.
PAPER = {1: (80, 220), 2: (60, 190), 3: (59, 157), 4: (47, 103)}
# The model's cost of opening and closing one shared loop, in seconds.
BARRIER = 5e-6


def kilobytes(file: str, name: str) -> int:
    return int(Path(file).read_text().split(name)[1].split()[0])


def growth(job: Callable[[], object]) -> int:
    """How far the resident bytes rise during `job`."""
    Path("/proc/self/clear_refs").write_text("5")
    before = kilobytes("/proc/self/status", "VmRSS:")
    job()
    return 1024 * (kilobytes("/proc/self/status", "VmHWM:") - before)


def has_room(gigabytes: float, what: str) -> bool:
    enough = kilobytes("/proc/meminfo", "MemAvailable:") > gigabytes * 1e6
    progress(what if enough else f"skipped for lack of {gigabytes} GB: {what}")
    return enough


def memory(_: Path) -> str:
    problem, phi, rows = paper(2, 256), bumpy_sphere(256), []
    time = np.ones_like(phi)

    narrow = problem.speed.astype(np.float32, "F")

    def single(solver: Solver) -> None:
        solver.call("set_speed_f32", narrow, None)
        solver.call("solve", time, None)

    def band(solver: Solver) -> None:
        solver.call("set_band", 6 / 256, FMM["OUTSIDE_CLAMP"])
        solver.call("redistance", phi, None)

    jobs: list[tuple[str, Callable[[Solver], object], int]] = [
        ("case 2, with its speed field", lambda solver: problem.seconds(solver, time), 17),
        ("the same in single precision", single, 13),
        ("no speed field", lambda solver: solver.call("solve", time, None), 9),
        ("6-cell band", band, 3),
    ]
    for name, job, most in jobs:
        progress(name)
        solver = problem.solver()
        first, again = (growth(partial(job, solver)) / time.size for _ in range(2))
        rows.append([name, against(name, first, most, 2, most=True), f"{again:.2f}"])
    header = ["256³", "first call", "second call adds"]
    return table("Bytes a node beyond the caller's arrays:", header, rows)


def size(_: Path) -> str:
    rows = []
    for case in range(1, 5):
        if not has_room(9, f"case {case} at 576³"):
            break
        problems = [paper(case, 256), paper(case, 576)]
        timers = [partial(p.seconds, p.solver(), np.ones_like(p.speed)) for p in problems]
        small, large = 1e9 * np.array(best(timers, 4)) / [256**3, 576**3]
        ratio = against(f"case {case}", large / small, 1.3, 2, most=True)
        rows.append([f"case {case}", f"{small:.1f}", f"{large:.1f}", ratio])
        del problems, timers
    text = table("Nanoseconds a node on two threads:", ["problem", "256³", "576³", "ratio"], rows)
    if has_room(19, "case 1 at 1024³"):
        solver, time = Solver([1024] * 3, 1 / 1024), np.ones([1024] * 3, order="F")
        solver.call("add_source", np.full(3, 511.5 / 1024), 0.0)
        taken = []
        used = growth(lambda: taken.append(seconds(lambda: solver.call("solve", time, None))))
        require(abs(time[0, 0, 0] - 0.75**0.5) < 0.005, "the corner's time is wrong at 1024³")
        text += f"Case 1 at 1024³, with no speed array: {taken[0]:.1f} s for the first call, "
        text += f"and {(used + time.nbytes) / 2**30:.1f} GiB with the result.\n\n"
    return text


def cores(_: Path) -> str:
    rows = []
    for case in range(1, 5):
        if not has_room(7, f"case {case} at 512³"):
            break
        problem, small = paper(case, 512), paper(case, 256)
        heap = 8 * small.seconds(small.solver(1).heap(), np.ones_like(small.speed))
        solver, time = problem.solver(1), np.ones_like(problem.speed)
        problem.seconds(solver, time)
        whole = problem.seconds(solver, time)
        serial = 1e-9 * solver.statistic("SERIAL_NANOSECONDS")
        batches = np.ceil(solver.restart_work() / 4)
        speedups = []
        for count, theirs in zip((16, 64), PAPER[case], strict=True):
            shared = (whole - serial) * np.ceil(batches / count).sum() / batches.sum()
            model = serial + shared + BARRIER * len(batches)
            speedups += [f"{whole / model:.0f}", f"{heap / model:.0f} ({theirs})"]
        rows.append(
            [
                problem.name,
                against("the serial share", 100 * serial / whole, 2, 2, most=True),
                *speedups,
            ]
        )
    header = ["512³", "serial share, % (measured)"]
    for count in (16, 64):
        header += [f"{count} cores over one", "over the serial heap (paper)"]
    return table("The serial share, and a **model** of the speed-up:", header, rows)
