// Clocks `pins` once for each character on standard input, and prints its outputs.
#include <cstdio>

#include "Vpins.h"

double sc_time_stamp() { return 0; }

int main() {
    Vpins chip;
    for (int character; (character = std::getchar()) != EOF;) {
        if (character == '\n') {
            std::putchar('\n');
            std::fflush(stdout);
            continue;
        }
        chip.rx = character & 1;
        chip.clk = 0;
        chip.eval();
        for (int digit : {+chip.tx, chip.led >> 4, chip.led & 15}) {
            std::putchar("0123456789abcdef"[digit]);
        }
        chip.clk = 1;
        chip.eval();
    }
}
