// Skein-512-256 of 32 bytes: a message block whose result is the key of an output block.
// One hash per 9 cycles; latency 182.
module skein_core #(
    parameter int Phase = 0
) (
    input  logic         clk_i,
    input  logic         rst_i,
    input  logic         in_valid_i,
    output logic         in_ready_o,
    input  logic [255:0] in_data_i,
    output logic         out_valid_o,
    output logic [255:0] out_data_o
);
  localparam int UbiLatency = 91;

  logic [511:0] key;
  logic [255:0] unused_upper_half;
  logic key_valid, unused_key_ready;

  skein_ubi #(.Output(1'b0), .Phase(Phase)) message_ubi (
      .clk_i,
      .rst_i,
      .in_valid_i,
      .in_ready_o,
      .in_data_i  ({256'd0, in_data_i}),
      .out_valid_o(key_valid),
      .out_data_o (key)
  );

  // Its phase makes it ready in just the cycles in which a key can arrive.
  skein_ubi #(.Output(1'b1), .Phase(Phase + UbiLatency)) output_ubi (
      .clk_i,
      .rst_i,
      .in_valid_i(key_valid),
      .in_ready_o(unused_key_ready),
      .in_data_i (key),
      .out_valid_o,
      .out_data_o({unused_upper_half, out_data_o})
  );
endmodule
