// Lyra2's schedule: what one round reads and writes. Purely combinational.
//
// The round absorbs a + b. Its result, rand, then updates up to two cells:
//   x = c ^ rand           y = d ^ (rand <<< 64), at d's own address
// Whatever a round does not need is read from the all-zero word.
module lyra2_plan (
    input  logic [6:0] round_i,
    input  logic [2:0] slot_i,
    input  logic [1:0] random_row_i,  // the wandering phase's row1
    output logic [2:0] phase_o,
    output logic [1:0] row0_o,
    output logic [1:0] col_o,
    output logic [7:0] a_address_o,
    output logic [7:0] b_address_o,
    output logic [7:0] c_address_o,
    output logic [7:0] d_address_o,
    output logic [7:0] x_address_o,
    output logic       x_write_o,
    output logic       y_write_o,
    output logic       collide_o      // x and y are one cell: x feeds y and is not written
);
  logic [3:0] base;
  logic [1:0] prev, row1;

  assign phase_o = round_i < lyra2_pkg::Setup0Start ? lyra2_pkg::Bootstrap :
      round_i < lyra2_pkg::Setup1Start ? lyra2_pkg::Setup0 :
      round_i < lyra2_pkg::Setup2Start ? lyra2_pkg::Setup1 :
      round_i < lyra2_pkg::WanderingStart ? lyra2_pkg::Setup2 :
      round_i < lyra2_pkg::WrapUpStart ? lyra2_pkg::Wandering : lyra2_pkg::WrapUp;

  assign {row0_o, col_o} = 4'(round_i - lyra2_pkg::Setup0Start);
  assign base = {1'b0, slot_i};
  assign prev = row0_o - 2'd1;
  assign row1 = phase_o == lyra2_pkg::Setup2 ? row0_o - 2'd2 : random_row_i;

  always_comb begin
    a_address_o = lyra2_pkg::ZeroAddress;
    b_address_o = lyra2_pkg::ZeroAddress;
    c_address_o = lyra2_pkg::ZeroAddress;
    d_address_o = lyra2_pkg::ZeroAddress;
    x_address_o = {base, row0_o, ~col_o};
    x_write_o   = 1'b0;
    y_write_o   = 1'b0;
    collide_o   = 1'b0;
    case (phase_o)
      // Setup0 stores the state before each of its rounds: the result of the round before.
      lyra2_pkg::Bootstrap, lyra2_pkg::Setup0: begin
        if (round_i == lyra2_pkg::FullRounds) a_address_o = lyra2_pkg::ParamsAddress;
        x_address_o = {base, 2'd0, ~(col_o + 2'd1)};
        x_write_o = round_i >= lyra2_pkg::Setup0Start - 7'd1 &&
            round_i < lyra2_pkg::Setup1Start - 7'd1;
      end
      lyra2_pkg::Setup1: begin
        a_address_o = {base, prev, col_o};
        c_address_o = {base, prev, col_o};
        x_write_o   = 1'b1;
      end
      lyra2_pkg::Setup2: begin
        a_address_o = {base, prev, col_o};
        b_address_o = {base, row1, col_o};
        c_address_o = {base, prev, col_o};
        d_address_o = {base, row1, col_o};
        x_write_o   = 1'b1;
        y_write_o   = 1'b1;
      end
      lyra2_pkg::Wandering: begin
        a_address_o = {base, prev, col_o};
        b_address_o = {base, row1, col_o};
        c_address_o = {base, row0_o, col_o};
        d_address_o = {base, row1, col_o};
        x_address_o = {base, row0_o, col_o};
        collide_o   = row0_o == row1;
        x_write_o   = row0_o != row1;
        y_write_o   = 1'b1;
      end
      default: if (round_i == lyra2_pkg::WrapUpStart) b_address_o = {base, row1, 2'd0};
    endcase
  end
endmodule
