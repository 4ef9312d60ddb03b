"""Two MPI ranks beside two threads, and a model of many ranks from their traffic."""

import os
import subprocess
from pathlib import Path

import numpy as np

from library import ROOT, TARGET, Array
from measure import check_target, progress, table

# The model's network: seconds for a message and for a reduction over 512 ranks, bytes a second.
LATENCY, REDUCTION, BANDWIDTH = 2e-6, 30e-6, 5e9
OPEN_MPI = {
    "OMPI_ALLOW_RUN_AS_ROOT": "1",
    "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1",
    "OMPI_MCA_hwloc_base_binding_policy": "none",
    "OMPI_MCA_rmaps_base_oversubscribe": "1",
    "OMPI_MCA_pml": "ob1",
    "OMPI_MCA_btl": "self,vader",
}


def build(folder: Path, name: str) -> Path:
    source, library, adapter = (
        ROOT / "benches" / name,
        TARGET.resolve() / "release",
        ROOT / "adapters/mpi",
    )
    options = [
        "-std=c99",
        "-O2",
        "-Wall",
        "-Wextra",
        "-Werror",
        f"-I{ROOT}/include",
        f"-I{adapter}",
    ]
    link = [f"-L{library}", f"-Wl,-rpath,{library}", "-lblockfmm", "-lm"]
    sources = [str(source), str(adapter / "blockfmm_mpi.c")]
    subprocess.run(
        ["mpicc", *options, *sources, "-o", str(folder / source.stem), *link], check=True
    )
    return folder / source.stem


def run(program: Path, ranks: int, threads: int, *more: int) -> Array:
    progress(f"{ranks} × {threads} threads")
    command = ["mpirun", "-n", str(ranks), str(program), *map(str, (threads, *more))]
    printed = subprocess.check_output(command, env=os.environ | OPEN_MPI, timeout=600, text=True)
    return np.loadtxt(printed.splitlines())


def model(name: str, figures: Array) -> list[str]:
    """512 ranks of 512³ nodes and one thread each, from one of two ranks at 256³."""
    seconds, restarts, _, sent, _ = figures
    # The time for one whole subdomain, and a face's traffic, grow with volume and with area.
    local, face = seconds * 512**3 / (256**3 / 2), sent * (512 / 256) ** 2
    if name == "case 1":
        # The front leaves the centre; a path of 10 subdomains leads to a corner. While it
        # crosses the 4 along a diagonal, the slowest rank of each restart sets the pace.
        restarts, compute = restarts * 16, f"{4 * local:.0f} to {10 * local:.0f}"
    else:
        compute = f"{local:.1f}"
    network = restarts * (6 * LATENCY + REDUCTION) + 6 * face / BANDWIDTH
    return [name, f"{restarts:.0f}", compute, f"{network:.3f}"]


def report(folder: Path) -> str:
    program = build(folder, "ranks.c")
    runs = [(run(program, 1, 2), run(program, 2, 1)) for _ in range(3)]
    threads, ranks = np.min(runs, axis=0)

    names, rows = ["case 1", "6-cell band"], []
    for name, one, two in zip(names, threads, ranks, strict=True):
        check_target(f"{name}: two ranks over two threads", two[0] / one[0], most=1.3)
        rows.append(
            [
                name,
                f"{1e3 * one[0]:.0f}",
                f"{1e3 * two[0]:.0f}",
                f"{two[0] / one[0]:.2f}",
                f"{one[4] / 1e6:.0f}, {two[4] / 1e6:.0f}",
                f"{two[1]:.0f}",
                f"{two[2] / two[1]:.2f}",
                f"{two[3] / two[1]:.0f}",
            ]
        )
    header = ["256³", "one rank of two threads, ms", "two ranks of one, ms", "ratio"]
    header += ["MB a rank: one, two", "restarts", "messages a restart", "bytes a restart"]
    modelled = ["4096³", "restarts", "computing, s", "network, s"]
    return table(
        "Measured; the traffic is what one rank sends through one face:", header, rows
    ) + table("A **model** of 512 ranks of one thread:", modelled, map(model, names, ranks))
