// One single-clock half of an asynchronous FIFO: its own pointer, its view of the other half's,
// and the level between them. The view lags, so the writer overestimates the level and the
// reader underestimates it, which is the safe side for each.
module fifo_pointer #(
    parameter int Bits   = 5,    // one more than the address, to tell full from empty
    parameter bit Writer = 1'b1
) (
    input  logic            clk_i,
    input  logic            rst_i,
    input  logic            advance_i,
    input  logic [Bits-1:0] far_gray_i,
    output logic [Bits-1:0] gray_o,
    output logic [Bits-1:0] level_o,
    output logic [Bits-2:0] address_o,       // of the next word to write or to pop
    output logic [Bits-2:0] next_address_o,  // the same, after this edge
    output logic            next_filled_o    // the level is above zero after this edge
);
  logic [Bits-1:0] count_q, count_d, level_d, far_gray, far_count;

  sync2 #(.Width(Bits)) sync (.clk_i, .d_i(far_gray_i), .q_o(far_gray));

  always_comb begin
    far_count = far_gray;
    for (int by = 1; by < Bits; by = 2 * by) far_count = far_count ^ (far_count >> by);
  end

  assign count_d        = rst_i ? '0 : count_q + Bits'(advance_i);
  assign level_d        = rst_i ? '0 : Writer ? count_d - far_count : far_count - count_d;
  assign address_o      = count_q[Bits-2:0];
  assign next_address_o = count_d[Bits-2:0];
  assign next_filled_o  = level_d != '0;

  always_ff @(posedge clk_i) begin
    count_q <= count_d;
    gray_o  <= count_d ^ (count_d >> 1);
    level_o <= level_d;
  end
endmodule
