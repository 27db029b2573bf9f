"""The CRC peers, and the harness that measures and checks any CRC core."""

import os
import random
import re
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from amaranth.back import verilog  # type: ignore[import-untyped]
from amaranth.hdl import Module  # type: ignore[import-untyped]
from amaranth.lib.crc import catalog  # type: ignore[import-untyped]

# isort: split
from ice40 import BenchError, Figures, implement, run, simulate

# Amaranth needs a newer yosys than some systems have, and brings its own.
os.environ.setdefault("AMARANTH_USE_YOSYS", "builtin")


def mirrored(value: int, bits: int) -> int:
    """`value` with its bits in the opposite order."""
    return int(f"{value:0{bits}b}"[::-1], 2)


@dataclass(frozen=True)
class Crc:
    """A CRC at one data width. Its parameters are Amaranth's, so they owe nothing to linklab."""

    algorithm: Any
    degree: int
    poly: int
    init: int
    reflected: bool
    xorout: int
    width: int

    @staticmethod
    def named(name: str, width: int) -> "Crc":
        """Look up a catalogue name such as CRC-32/ISO-HDLC."""
        found = getattr(catalog, re.sub(r"\W", "_", name.upper().replace("-", "", 1)), None)
        if found is None or found.reflect_input != found.reflect_output:
            raise BenchError(f"{name} is not a catalogue CRC with refin equal to refout")
        parameters = (
            found.polynomial,
            found.initial_crc,
            found.reflect_input,
            found.xor_output,
        )
        return Crc(found, found.crc_width, *parameters, width)

    def value(self, words: list[int]) -> int:
        """The CRC of `words`, by Amaranth's software model."""
        return int(self.algorithm(self.width).compute(words))

    def stored(self, value: int) -> int:
        """`value` as a register holds it that shifts towards the first bit sent."""
        return mirrored(value, self.degree) if self.reflected else value

    def literal(self, value: int) -> str:
        """`value` in Verilog."""
        return f"{self.degree}'h{value:x}"

    def ports(self) -> str:
        """The port list that every core has."""
        return (
            f"(input clk, input rst, input valid, input [{self.width - 1}:0] data, "
            f"output [{self.degree - 1}:0] crc);"
        )


def amaranth(crc: Crc) -> str:
    """Amaranth's Processor with `start` tied low; `rst` is its domain's synchronous reset."""
    module = Module()
    module.submodules.p = core = crc.algorithm(crc.width).create()
    ports = [core.valid, core.data, core.crc]
    return str(verilog.convert(module, name="core", ports=ports, emit_src=False))


def crcgen(crc: Crc) -> str:
    """crcgen's combinational step, and a register that holds the finished value."""
    main = "import sys; from libcrcgen.main import main; sys.exit(main())"
    sizes = [
        "-B",
        str(crc.degree),
        "-b",
        str(crc.width),
        "-R" if crc.reflected else "-L",
    ]
    command = [
        sys.executable,
        "-c",
        main,
        "-m",
        "-n",
        "step",
        *sizes,
        "-P",
        hex(crc.poly),
    ]
    step = run(command, Path()).stdout
    xorout, start = (
        crc.literal(crc.xorout),
        crc.literal(crc.stored(crc.init) ^ crc.xorout),
    )
    return f"""{step}
module core{crc.ports()}
  reg [{crc.degree - 1}:0] s; wire [{crc.degree - 1}:0] nx;
  step u(.crcIn(s ^ {xorout}), .data(data), .crcOut(nx));
  always @(posedge clk) if (rst) s <= {start}; else if (valid) s <= nx ^ {xorout};
  assign crc = s ^ {crc.literal(0)};
endmodule
"""


def loop(crc: Crc) -> str:
    """What people write by hand: the serial register, unrolled by a `for` loop."""
    n, w, taps = crc.degree, crc.width, crc.literal(crc.stored(crc.poly))
    if crc.reflected:
        step = f"(t >> 1) ^ ({{{n}{{t[0] ^ data[k]}}}} & {taps})"
    else:
        step = f"(t << 1) ^ ({{{n}{{t[{n - 1}] ^ data[{w - 1}-k]}}}} & {taps})"
    xorout, start = (
        crc.literal(crc.xorout),
        crc.literal(crc.stored(crc.init) ^ crc.xorout),
    )
    return f"""module core{crc.ports()}
  reg [{n - 1}:0] s, t; integer k; assign crc = s;
  always @* begin t = s ^ {xorout}; for (k = 0; k < {w}; k = k + 1) t = {step}; end
  always @(posedge clk) if (rst) s <= {start};
    else if (valid) s <= t ^ {xorout};
endmodule
"""


PEERS = (amaranth, crcgen, loop)


def measure(folder: Path, core: str, crc: Crc, latency: int, seeds: int) -> Figures:
    """Build module `core` behind input registers, and simulate the synthesised netlist."""
    top = f"""
module top{crc.ports()}
  reg rst_q, valid_q; reg [{crc.width - 1}:0] data_q;
  always @(posedge clk) begin rst_q <= rst; valid_q <= valid; data_q <= data; end
  core u(.clk(clk), .rst(rst_q), .valid(valid_q), .data(data_q), .crc(crc));
endmodule
"""
    figures = implement(folder, core + top, crc.width + 2, seeds)
    simulate(folder, _bench(crc, latency), "net.v")
    return figures


def _bench(crc: Crc, latency: int) -> str:
    """Random messages of several lengths, with gaps in `valid` and a reset before each."""
    rng, steps = random.Random(1), []

    def clock(rst: int, valid: int, word: int) -> None:
        steps.append(f"tick({rst}, {valid}, {crc.width}'h{word:x});")

    for length in (0, 1, 2, 40, 200):
        words = [rng.getrandbits(crc.width) for _ in range(length)]
        clock(1, rng.getrandbits(1), rng.getrandbits(crc.width))
        for word in words:
            while rng.random() < 0.25:
                clock(0, 0, rng.getrandbits(crc.width))
            clock(0, 1, word)
        steps.append(f"repeat ({latency}) tick(0, 0, 0);")
        steps.append(f'if (crc !== {crc.literal(crc.value(words))}) $display("BAD");')
    body = "\n    ".join(steps)
    return f"""module bench;
  reg clk = 0, rst = 0, valid = 0; reg [{crc.width - 1}:0] data = 0;
  wire [{crc.degree - 1}:0] crc;
  top u(.clk(clk), .rst(rst), .valid(valid), .data(data), .crc(crc));
  task tick(input r, input v, input [{crc.width - 1}:0] x);
    begin rst = r; valid = v; data = x; #1 clk = 1; #1 clk = 0; end
  endtask
  initial begin
    {body}
    $display("DONE");
  end
endmodule
"""
