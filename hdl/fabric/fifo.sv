// Asynchronous FIFO with Gray-coded pointers. The oldest word waits on rd_data_o whenever
// rd_level_o is above zero; a word pushed into an empty FIFO shows three read edges later.
// The two sides must be reset together, and must not push when full or pop when empty.
module fifo #(
    parameter int Width = 256,
    parameter int Depth = 16    // a power of two, from 2 to 65536
) (
    input  logic             wr_clk_i,
    input  logic             wr_rst_i,
    input  logic             wr_push_i,
    input  logic [Width-1:0] wr_data_i,
    output logic [     16:0] wr_level_o,

    input  logic             rd_clk_i,
    input  logic             rd_rst_i,
    input  logic             rd_pop_i,
    output logic [Width-1:0] rd_data_o,
    output logic [     16:0] rd_level_o
);
  localparam int Bits = $clog2(Depth) + 1;

  logic [Width-1:0] memory[Depth];
  logic [Bits-1:0] wr_gray, wr_level, rd_gray, rd_level;
  logic [Bits-2:0] wr_address, rd_address, unused_wr_address, unused_rd_address;
  logic rd_filled, unused_wr_filled;

  fifo_pointer #(.Bits(Bits), .Writer(1'b1)) wr (
      .clk_i         (wr_clk_i),
      .rst_i         (wr_rst_i),
      .advance_i     (wr_push_i),
      .far_gray_i    (rd_gray),
      .gray_o        (wr_gray),
      .level_o       (wr_level),
      .address_o     (wr_address),
      .next_address_o(unused_wr_address),
      .next_filled_o (unused_wr_filled)
  );

  fifo_pointer #(.Bits(Bits), .Writer(1'b0)) rd (
      .clk_i         (rd_clk_i),
      .rst_i         (rd_rst_i),
      .advance_i     (rd_pop_i),
      .far_gray_i    (wr_gray),
      .gray_o        (rd_gray),
      .level_o       (rd_level),
      .address_o     (unused_rd_address),
      .next_address_o(rd_address),
      .next_filled_o (rd_filled)
  );

  assign wr_level_o = 17'(wr_level);
  assign rd_level_o = 17'(rd_level);

  always_ff @(posedge wr_clk_i) begin
    if (wr_push_i && !wr_rst_i) memory[wr_address] <= wr_data_i;
  end

  // Only a word known to be written is read, so the two ports never meet at one address.
  always_ff @(posedge rd_clk_i) begin
    if (rd_filled && (rd_pop_i || rd_level == '0)) rd_data_o <= memory[rd_address];
  end

`ifndef SYNTHESIS
  // While either side is in reset, the other's level means nothing.
  always_ff @(posedge wr_clk_i) begin
    if (wr_push_i && !wr_rst_i && !rd_rst_i) never_overflows : assert (wr_level < Bits'(Depth));
  end

  always_ff @(posedge rd_clk_i) begin
    if (rd_pop_i && !wr_rst_i && !rd_rst_i) never_underflows : assert (rd_level != '0);
  end
`endif
endmodule
