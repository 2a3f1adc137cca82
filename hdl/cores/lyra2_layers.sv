// Part of a Lyra2 round, purely combinational. A round absorbs a + b, then has eight layers of four
// adders: G's four lines on the columns, then on the diagonals. Even layers add row b to row a and
// turn row d; odd layers add d to c and turn b.
module lyra2_layers #(
    parameter int First = 0,  // layer 0 begins with the absorbing
    parameter int Last  = 7
) (
    input  logic [1023:0] state_i,
    input  logic [ 767:0] a_i,
    input  logic [ 767:0] b_i,
    output logic [1023:0] state_o
);
  // Entry n is how far layer n turns to the right.
  localparam logic [63:0] By = {2{8'd63, 8'd16, 8'd24, 8'd32}};

  always_comb begin
    logic [63:0] a, b, c, d;
    state_o = state_i;
    for (int i = 0; i < 12; i++)
      if (First == 0) state_o[64*i+:64] = state_i[64*i+:64] ^ (a_i[64*i+:64] + b_i[64*i+:64]);

    for (int n = First; n <= Last; n++) begin
      for (int i = 0; i < 4; i++) begin
        a = state_o[64*i+:64];
        b = state_o[64*(4+(i+n/4)%4)+:64];
        c = state_o[64*(8+(i+n/4*2)%4)+:64];
        d = state_o[64*(12+(i+n/4*3)%4)+:64];
        if (n % 2 == 0) begin
          a = a + b;
          d = d ^ a;
          state_o[64*i+:64] = a;
          state_o[64*(12+(i+n/4*3)%4)+:64] = d >> By[8*n+:8] | d << (8'd64 - By[8*n+:8]);
        end else begin
          c = c + d;
          b = b ^ c;
          state_o[64*(8+(i+n/4*2)%4)+:64] = c;
          state_o[64*(4+(i+n/4)%4)+:64] = b >> By[8*n+:8] | b << (8'd64 - By[8*n+:8]);
        end
      end
    end
  end
endmodule
