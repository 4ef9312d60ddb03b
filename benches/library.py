"""blockfmm through its C ABI, for the benchmarks. Arrays are in Fortran order."""

import ctypes
import os
import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

ROOT = Path(__file__).resolve().parent.parent
TARGET = Path(os.environ.get("CARGO_TARGET_DIR", ROOT / "target"))


def load(path: Path) -> ctypes.CDLL:
    library = ctypes.CDLL(str(path))
    library.fmm_last_error.restype = ctypes.c_char_p
    return library


LIBRARY = load(TARGET / "release/libblockfmm.so")
HEADER = (ROOT / "include/blockfmm.h").read_text()
FMM = {name: int(value) for name, value in re.findall(r"#define FMM_(\w+) (-?\d+)", HEADER)}
HUGE = float(np.finfo(np.float64).max)


def convert(value: object) -> object:
    if isinstance(value, np.ndarray):
        assert value.flags.f_contiguous
        return ctypes.c_void_p(value.ctypes.data)
    return ctypes.c_double(value) if isinstance(value, float) else value


class Solver:
    def __init__(
        self, shape: Sequence[int], spacing: float, threads: int = 2, library: ctypes.CDLL = LIBRARY
    ) -> None:
        self.handle, self.library = ctypes.c_void_p(), library
        size, cells = np.array(shape, np.int64), np.full(len(shape), spacing)
        out = ctypes.byref(self.handle)
        self.check(library.fmm_create(out, len(shape), convert(size), convert(cells)))
        self.call("set_threads", threads)

    def __del__(self) -> None:
        self.library.fmm_free(self.handle)

    def check(self, status: int) -> None:
        if status < 0:
            raise RuntimeError(self.library.fmm_last_error().decode())

    def call(self, name: str, *arguments: object) -> None:
        self.check(getattr(self.library, "fmm_" + name)(self.handle, *map(convert, arguments)))

    def heap(self, block: int = 2**30, stride: float = 0.0) -> "Solver":
        """The heap method; by default with one block, which is the serial march."""
        self.call("set_method", FMM["METHOD_HEAP"])
        self.call("set_block_size", block)
        self.call("set_restart_stride", stride)
        return self

    def extend(self, phi: Array, field: Array) -> None:
        self.call("extend", phi, None, 1, np.array([field.ctypes.data], np.uintp), None)

    def statistic(self, name: str) -> int:
        value = np.zeros(1, np.int64)
        self.call("get_statistic", FMM["STAT_" + name], value)
        return int(value[0])

    def restart_work(self) -> NDArray[np.int64]:
        blocks, length = np.zeros(1 << 14, np.int64), np.zeros(1, np.int64)
        self.call("get_restart_work", ctypes.c_int64(len(blocks)), blocks, length)
        return blocks[: length[0]]
