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


def against(value: float, target: float, digits: int = 1, most: bool = False) -> str:
    """A figure with its target, which is a least value unless `most`."""
    met = value <= target if most else value >= target
    return f"{value:.{digits}f} ({'≤' if most else '≥'} {target:g}{'' if met else ', **missed**'})"


def table(title: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return f"{title}\n\n" + "".join(f"| {' | '.join(map(str, line))} |\n" for line in lines) + "\n"


def require(condition: bool, message: str) -> None:
    if not condition:
        sys.exit(f"error: {message}")
