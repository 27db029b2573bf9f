// What a Hamming or SECDED pair promises, for every data word and every error of up to two bits.
// `first` and `second` are positions from 1; any other value is no error.
module proof(input [`K-1:0] data, input [7:0] first, input [7:0] second, output ok);
    wire [`N:0] first_error = {{`N{1'b0}}, 1'b1} << first;
    wire [`N:0] second_error = {{`N{1'b0}}, `SECDED && second != first} << second;
    wire [1:0] errors = (first_error[`N:1] != 0) + (second_error[`N:1] != 0);

    wire [`N-1:0] code;
    wire [`K-1:0] decoded;
    wire corrected, uncorrectable;
    core_encoder encoder(.data(data), .code(code));
    core_decoder decoder(.code(code ^ first_error[`N:1] ^ second_error[`N:1]), .data(decoded),
                         .corrected(corrected), .uncorrectable(uncorrectable));

    // Each flag is checked both ways: raised when it should be, and only then.
    assign ok = corrected == (errors == 1) && uncorrectable == (errors == 2) && (errors == 2 || decoded == data);
endmodule
