// The serial divider beside its specification: multiply by x, add the input, reduce by the generator.
module proof(input clk, input rst, input valid, input data, output ok);
    localparam [`N:0] GENERATOR = `GENERATOR;

    reg [`N-1:0] expected = 0;
    wire [`N:0] product = {expected, 1'b0} ^ ({{`N{1'b0}}, data} << (`DIRECT ? `N : 0));
    always @(posedge clk)
        if (rst) expected <= `PRELOAD;
        else if (valid) expected <= product[`N] ? product ^ GENERATOR : product;

    wire [`N-1:0] remainder;
    wire feedback;
    core divider(.clk(clk), .rst(rst), .valid(valid), .data(data), .feedback(feedback), .remainder(remainder));

    assign ok = remainder == expected && feedback == product[`N];
endmodule
