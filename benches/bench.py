"""bench.py FOLDER [PART ...] prints the tables of the manual, and writes them to FOLDER."""

import sys
from collections.abc import Callable
from pathlib import Path

import accuracy
import boxes
import level_sets
import picture
import queries
import ranks
import robustness
import scale
import shots
import speed
import surfaces
from measure import require

PARTS: dict[str, Callable[[Path], str]] = {
    "step": level_sets.peers,
    "release": level_sets.over_release,
    "speed": speed.report,
    "accuracy": accuracy.report,
    "surfaces": surfaces.report,
    "queries": queries.report,
    "worst": robustness.worst,
    "small": robustness.small,
    "shots": shots.report,
    "kernels": robustness.kernels,
    "memory": scale.memory,
    "size": scale.size,
    "cores": scale.cores,
    "mpi": ranks.report,
    "boxes": boxes.report,
    "picture": picture.draw,
}


def main() -> None:
    folder, names = Path(sys.argv[1]).resolve(), sys.argv[2:] or list(PARTS)
    require(set(names) <= set(PARTS), f"the parts are {', '.join(PARTS)}")
    folder.mkdir(parents=True, exist_ok=True)
    for number, name in enumerate(names, 1):
        print(f"[{number}/{len(names)}] {name}", file=sys.stderr, flush=True)
        text = PARTS[name](folder)
        (folder / f"{name}.md").write_text(text)
        print("\n" + text, end="", flush=True)


if __name__ == "__main__":
    main()
