"""Builds the peers that are written in C or C++, and loads them."""

import ctypes
import subprocess
from pathlib import Path

from library import ROOT, convert
from measure import progress


class Peer:
    """A shared library whose functions return the seconds that they took."""

    def __init__(self, folder: Path, name: str, *options: str) -> None:
        source = ROOT / "benches" / name
        built = folder / f"{source.stem}.so"
        if not built.exists() or built.stat().st_mtime < source.stat().st_mtime:
            progress(f"compiling {name}")
            compiler = "cc" if source.suffix == ".c" else "c++"
            common = ["-O3", "-march=native", "-shared", "-fPIC", "-Wall", "-Werror"]
            subprocess.run([compiler, *common, source, "-o", built, *options], check=True)
        self.library = ctypes.CDLL(str(built))

    def seconds(self, name: str, *arguments: object) -> float:
        function = getattr(self.library, name)
        function.restype = ctypes.c_double
        return float(function(*map(convert, arguments)))


def openvdb(folder: Path) -> Peer:
    return Peer(folder, "openvdb.cpp", "-std=c++17", "-DNDEBUG", "-lopenvdb", "-ltbb")


def textbook(folder: Path) -> Peer:
    return Peer(folder, "textbook.c", "-fopenmp", "-lm")
