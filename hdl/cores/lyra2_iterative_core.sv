// Iterative Lyra2 or Lyra2MOD: one hash at a time, one round per cycle. One hash per 68 cycles;
// latency 68. The RAM is read at a cycle's middle edge and written at its end, so nine adders lie
// between the two, and out_data_o settles only in the second half of its cycle.
module lyra2_iterative_core #(
    parameter bit Mod = 1'b0
) (
    input  logic         clk_i,
    input  logic         clk2x_i,
    input  logic         rst_i,
    input  logic         in_valid_i,
    output logic         in_ready_o,
    input  logic [255:0] in_data_i,
    output logic         out_valid_o,
    output logic [255:0] out_data_o
);
  logic [1023:0] state_q, state_d;
  logic [6:0] round_q;
  logic busy_q;

  logic [767:0] a_data, b_data;
  logic [15:0] unused_rows;
  logic [7:0] a_address, b_address, c_address, d_address, x_address;
  logic [2:0] unused_phase;
  logic [1:0] row, unused_row0, unused_col;
  logic x_write, y_write, collide;

  assign out_valid_o = round_q == lyra2_pkg::LastRound;
  assign in_ready_o  = !busy_q || out_valid_o;
  assign out_data_o  = state_d[255:0];

  lyra2_row_select #(.Mod(Mod)) row_select (
      .clk_i,
      .valid_i(busy_q),
      .round_i(round_q),
      .slot_i (3'd0),
      .state_i(state_q),
      .row_o  (row),
      .rows_o (unused_rows)
  );

  lyra2_plan plan (
      .round_i     (round_q),
      .slot_i      (3'd0),
      .random_row_i(row),
      .phase_o     (unused_phase),
      .row0_o      (unused_row0),
      .col_o       (unused_col),
      .a_address_o (a_address),
      .b_address_o (b_address),
      .c_address_o (c_address),
      .d_address_o (d_address),
      .x_address_o (x_address),
      .x_write_o   (x_write),
      .y_write_o   (y_write),
      .collide_o   (collide)
  );

  lyra2_matrix #(.ReadInMiddle(1'b1)) matrix (
      .clk_i,
      .clk2x_i,
      .a_address_i(a_address),
      .b_address_i(b_address),
      .c_address_i(c_address),
      .d_address_i(d_address),
      .a_data_o   (a_data),
      .b_data_o   (b_data),
      .rand_i     (state_d[767:0]),
      .x_write_i  (x_write),
      .x_address_i(x_address),
      .y_write_i  (y_write),
      .y_address_i(d_address),
      .collide_i  (collide)
  );

  lyra2_layers layers (.state_i(state_q), .a_i(a_data), .b_i(b_data), .state_o(state_d));

  always_ff @(posedge clk_i) begin
    busy_q  <= !rst_i && (in_valid_i || !in_ready_o);
    round_q <= rst_i || in_ready_o ? '0 : round_q + 7'd1;
    if (!in_ready_o) state_q <= state_d;
    else if (in_valid_i) state_q <= {lyra2_pkg::Iv, in_data_i, in_data_i};
  end
endmodule
