"""The textbook Hamming cores, and the harness that measures and checks any such pair.

A pair is the modules `enc(i, o)` and `dec(i, o, f)`. Bit 0 of `f` flags a single error and, with
SECDED, bit 1 a double one.
"""

from dataclasses import dataclass
from pathlib import Path

from ice40 import BenchError, Figures, implement, simulate


@dataclass(frozen=True)
class Code:
    """An (n, k) Hamming code. One more bit than correction needs makes it SECDED."""

    n: int
    k: int

    def __post_init__(self) -> None:
        if self.k < 1 or self.n - self.k - self.checks not in (0, 1):
            raise BenchError(f"there is no ({self.n},{self.k}) Hamming or SECDED code")

    @property
    def checks(self) -> int:
        """Check bits, without the overall parity."""
        return (self.k + self.k.bit_length()).bit_length()

    @property
    def secded(self) -> bool:
        """Whether there is an overall parity bit."""
        return self.n > self.k + self.checks

    def headers(self) -> tuple[str, str]:
        """The opening lines of `enc` and `dec`."""
        word, data, flags = (
            f"[{self.n - 1}:0]",
            f"[{self.k - 1}:0]",
            f"[{int(self.secded)}:0]",
        )
        return (
            f"module enc(input {data} i, output {word} o);",
            f"module dec(input {word} i, output {data} o, output {flags} f);",
        )


def textbook(code: Code) -> str:
    """One XOR for each check bit, and one comparison for each data bit."""
    positions = range(1, code.k + code.checks + 1)
    data = [position for position in positions if position & (position - 1)]
    enc_header, dec_header = code.headers()
    enc = [f"{enc_header} wire [{len(positions) - 1}:0] c;"]
    dec = [f"{dec_header} wire [{code.checks - 1}:0] s;"]
    for bit, position in enumerate(data):
        enc.append(f"assign c[{position - 1}] = i[{bit}];")
        dec.append(f"assign o[{bit}] = i[{position - 1}] ^ (s == {position});")
    for check in range(code.checks):
        sent = " ^ ".join(f"i[{bit}]" for bit, at in enumerate(data) if at >> check & 1)
        received = " ^ ".join(f"i[{at - 1}]" for at in positions if at >> check & 1)
        enc.append(f"assign c[{2**check - 1}] = {sent};")
        dec.append(f"assign s[{check}] = {received};")
    enc.append("assign o = {^c, c};" if code.secded else "assign o = c;")
    dec.append("assign f = {~(^i) & (|s), ^i};" if code.secded else "assign f = |s;")
    return "\n".join([*enc, "endmodule", *dec, "endmodule\n"])


def adapter(code: Code) -> str:
    """`enc` and `dec` around linklab's modules."""
    enc_header, dec_header = code.headers()
    return f"""
{enc_header} core_encoder u(.data(i), .code(o)); endmodule
{dec_header} wire c, x;
  core_decoder u(.code(i), .data(o), .corrected(c), .uncorrectable(x));
  assign f = {"{x, c}" if code.secded else "x | c"};
endmodule
"""


def measure(folder: Path, pair: str, code: Code, seeds: int) -> dict[str, Figures]:
    """Build each module between registers, and simulate the two together."""
    decoded = code.k + 1 + code.secded
    parts = {
        "enc": (code.k, code.n, ".o(y)"),
        "dec": (
            code.n,
            decoded,
            f".o(y[{code.k - 1}:0]), .f(y[{decoded - 1}:{code.k}])",
        ),
    }
    figures = {}
    for part, (inputs, outputs, wiring) in parts.items():
        top = f"""
module top(input clk, input [{inputs - 1}:0] i, output reg [{outputs - 1}:0] o);
  reg [{inputs - 1}:0] q; wire [{outputs - 1}:0] y; {part} u(.i(q), {wiring});
  always @(posedge clk) begin q <= i; o <= y; end
endmodule
"""
        built = implement(folder / part, pair + top, inputs + outputs, seeds)
        # Synthesis merges the harness's registers where two outputs are the same signal.
        figures[part] = Figures(built.luts, max(built.flip_flops, 0), built.mhz)
    (folder / "pair.v").write_text(pair)
    simulate(folder, _bench(code), "pair.v")
    return figures


def _bench(code: Code) -> str:
    """Every single error in four random words and, with SECDED, every double error in one."""
    n, k = code.n, code.k
    doubles = """if (word == 0) for (b = 0; b < a; b = b + 1) begin
        e = 0; e[a] = 1; e[b] = 1; #1 if (f !== 2) $display("BAD");
      end"""
    return f"""module bench;
  reg [{k - 1}:0] x; reg [{n - 1}:0] e; integer word, a, b;
  wire [{n - 1}:0] c; wire [{k - 1}:0] y; wire [{int(code.secded)}:0] f;
  enc u(.i(x), .o(c));
  dec v(.i(c ^ e), .o(y), .f(f));
  initial begin
    for (word = 0; word < 4; word = word + 1) begin
      for (a = 0; a < {k}; a = a + 1) x[a] = $random;
      e = 0; #1 if (y !== x || f !== 0) $display("BAD");
      for (a = 0; a < {n}; a = a + 1) begin
        e = 0; e[a] = 1; #1 if (y !== x || f !== 1) $display("BAD");
        {doubles if code.secded else ""}
      end
    end
    $display("DONE");
  end
endmodule
"""
