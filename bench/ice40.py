"""Synthesis, place and route, and simulation for an iCE40 HX8K-CT256."""

import json
import re
import shutil
import statistics
import subprocess
from dataclasses import dataclass
from pathlib import Path

TOOL_TIMEOUT_S = 1800

# Kept modules are flattened only after mapping, so that their LUTs can be counted.
SYNTHESIS = (
    "read_verilog -sv -defer top.v; synth_ice40 -top top; "
    "setattr -mod -unset keep_hierarchy; setattr -unset keep_hierarchy; flatten; "
    "write_json top.json; splitnets; write_verilog -noattr net.v"
)
PLACEMENT = "nextpnr-ice40 --hx8k --package ct256 --json top.json --freq 100 --timing-allow-fail"


class BenchError(Exception):
    """A tool failed, a case is malformed, or a core gave a wrong result."""


@dataclass(frozen=True)
class Figures:
    """What one core takes. The harness's flip-flops are left out."""

    luts: int
    flip_flops: int
    mhz: float


def run(command: list[str], folder: Path) -> subprocess.CompletedProcess[str]:
    """Run a tool to its end."""
    try:
        done = subprocess.run(
            command,
            cwd=folder,
            capture_output=True,
            text=True,
            timeout=TOOL_TIMEOUT_S,
            check=False,
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        raise BenchError(f"cannot run {command[0]}: {error}") from error
    if done.returncode:
        raise BenchError(f"{command[0]} failed: {(done.stdout + done.stderr)[-400:]}")
    return done


def implement(folder: Path, verilog: str, harness_flip_flops: int, seeds: int) -> Figures:
    """Build module `top`, leaving its source in top.v and its netlist in net.v."""
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "top.v").write_text(verilog)
    run(["yosys", "-q", "-p", SYNTHESIS], folder)
    cells = json.loads((folder / "top.json").read_text())["modules"]["top"]["cells"]
    kinds: list[str] = [cell["type"] for cell in cells.values()]
    return Figures(
        luts=kinds.count("SB_LUT4"),
        flip_flops=sum(kind.startswith("SB_DFF") for kind in kinds) - harness_flip_flops,
        mhz=statistics.median(_fmax(folder, seed) for seed in range(1, seeds + 1)),
    )


def _fmax(folder: Path, seed: int) -> float:
    log = run([*PLACEMENT.split(), "--seed", str(seed)], folder).stderr
    # The first figure is an estimate from before routing.
    return float(re.findall(r"Max frequency for clock .*?: ([\d.]+) MHz", log)[-1])


def simulate(folder: Path, bench: str, design: str) -> None:
    """Run module `bench`, which prints BAD on a mismatch and DONE at its end."""
    yosys = Path(shutil.which("yosys") or "yosys").resolve()
    cells = yosys.parent.parent / "share/yosys/ice40/cells_sim.v"
    (folder / "bench.v").write_text(bench)
    flags = [
        "-g2012",
        "-DNO_ICE40_DEFAULT_ASSIGNMENTS",
        "-s",
        "bench",
        "-o",
        "bench.vvp",
    ]
    run(["iverilog", *flags, "bench.v", design, str(cells)], folder)
    output = run(["vvp", "-n", "bench.vvp"], folder).stdout
    if "BAD" in output or "DONE" not in output:
        raise BenchError(f"wrong results from {folder.name}")
