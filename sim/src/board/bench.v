// Clocks `pins` once for each character on standard input, and prints its outputs.
module bench;
    reg clk, rx;
    wire tx;
    wire [7:0] led;
    integer character;

    pins chip(.clk(clk), .rx(rx), .tx(tx), .led(led));

    initial begin
        #1 clk = 0;
        for (character = $fgetc(32'h8000_0000); character >= 0; character = $fgetc(32'h8000_0000))
            if (character == "\n") begin
                $write("\n");
                $fflush;
            end else begin
                rx = character[0];
                #1 $write("%b%h", tx, led);
                clk = 1;
                #1 clk = 0;
            end
        $finish;
    end
endmodule
