"""Timing, progress and tables."""

import sys
import time
from collections.abc import Callable, Iterable, Sequence

Action = Callable[[], object]


def progress(text: str) -> None:
    print(f"  {text} ...", file=sys.stderr, flush=True)


def seconds(action: Action) -> float:
    began = time.perf_counter()
    action()
    return time.perf_counter() - began


def best(timers: Sequence[Callable[[], float]], rounds: int) -> list[float]:
    """Each timer's least time. They take turns, so that a slow spell hits them alike."""
    times = [[timer() for timer in timers] for _ in range(rounds)]
    return [min(column) for column in zip(*times, strict=True)]


def against(name: str, value: float, target: float, digits: int = 1, most: bool = False) -> str:
    """A figure for a table, once checked against its target: a least value unless `most`."""
    check_target(name, value, None if most else target, target if most else None)
    return f"{value:.{digits}f}"


def check_target(
    name: str, value: float, least: float | None = None, most: float | None = None
) -> None:
    """Prints a figure with its target. That goes to the terminal, not into the manual's tables."""
    met = (least is None or value >= least) and (most is None or value <= most)
    target = f"≤ {most:.3g}" if least is None else f"≥ {least:.3g}"
    print(f"  {'met' if met else 'MISSED'}: {name}: {value:.3g} ({target})", file=sys.stderr)


def table(title: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return f"{title}\n\n" + "".join(f"| {' | '.join(map(str, line))} |\n" for line in lines) + "\n"


def require(condition: bool, message: str) -> None:
    if not condition:
        sys.exit(f"error: {message}")
