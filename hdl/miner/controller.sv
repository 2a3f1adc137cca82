// The bus domain behind the AXI port: registers, both FSMs, the comparator, and the FIFOs for
// headers and metadata. The header_ ports are the input FIFO's read side, in the first step's
// domain; the hash_ ports go to the read side of the last step's FIFO.
module controller #(
    parameter int Steps         = 7,
    parameter int Batch         = 8,
    parameter int InputDepth    = 8,
    parameter int MetadataDepth = 256
) (
    input  logic        clk_i,
    input  logic        rst_i,
    input  logic        write_i,
    input  logic [ 4:0] write_index_i,
    input  logic [31:0] write_data_i,
    input  logic [ 3:0] write_strobes_i,
    input  logic [ 4:0] read_index_i,
    output logic [31:0] read_data_o,

    output logic             flush_o,
    input  logic [Steps-1:0] flushed_i,
    input  logic [Steps-1:0] fault_i,

    input  logic         header_clk_i,
    input  logic         header_rst_i,
    output logic [ 16:0] header_level_o,
    output logic [639:0] header_data_o,
    input  logic         header_pop_i,

    output logic         hash_rst_o,
    input  logic [ 16:0] hash_level_i,
    input  logic [255:0] hash_data_i,
    output logic         hash_pop_o
);
  logic [639:0] job_header, header;
  logic [288:0] metadata;
  logic [255:0] job_target, target;
  logic [31:0] job_max_nonce, nonce, winner;
  logic [16:0] input_level, metadata_wr_level, metadata_rd_level;
  logic [Steps-1:0] flushed, fault;
  logic [2:0] status;
  logic start, bad_range, clear, push, push_last, valid, success, last, orphan;

  assign hash_rst_o = clear;

  sync2 #(.Width(Steps)) flushed_sync (.clk_i, .d_i(flushed_i), .q_o(flushed));
  sync2 #(.Width(Steps)) fault_sync (.clk_i, .d_i(fault_i), .q_o(fault));

  register_file registers (
      .status_i   (status),
      .winner_i   (winner),
      .start_o    (start),
      .target_o   (job_target),
      .header_o   (job_header),
      .max_nonce_o(job_max_nonce),
      .*
  );

  input_fsm #(.Batch(Batch)) input_fsm (
      .clk_i,
      .rst_i,
      .start_i       (start),
      .target_i      (job_target),
      .header_i      (job_header),
      .max_nonce_i   (job_max_nonce),
      .bad_range_o   (bad_range),
      .all_flushed_i (&flushed),
      .none_flushed_i(flushed == '0),
      .flush_o,
      .clear_o       (clear),
      .room_i        (input_level < 17'(InputDepth) && metadata_wr_level < 17'(MetadataDepth)),
      .push_o        (push),
      .header_o      (header),
      .target_o      (target),
      .last_o        (push_last)
  );

  fifo #(.Width(640), .Depth(InputDepth)) input_fifo (
      .wr_clk_i  (clk_i),
      .wr_rst_i  (clear),
      .wr_push_i (push),
      .wr_data_i (header),
      .wr_level_o(input_level),
      .rd_clk_i  (header_clk_i),
      .rd_rst_i  (header_rst_i),
      .rd_pop_i  (header_pop_i),
      .rd_data_o (header_data_o),
      .rd_level_o(header_level_o)
  );

  fifo #(.Width(289), .Depth(MetadataDepth)) metadata_fifo (
      .wr_clk_i  (clk_i),
      .wr_rst_i  (clear),
      .wr_push_i (push),
      .wr_data_i ({push_last, header[639:608], target}),
      .wr_level_o(metadata_wr_level),
      .rd_clk_i  (clk_i),
      .rd_rst_i  (clear),
      .rd_pop_i  (hash_pop_o),
      .rd_data_o (metadata),
      .rd_level_o(metadata_rd_level)
  );

  comparator comparator (
      .clk_i,
      .clear_i         (clear),
      .hash_valid_i    (hash_level_i != '0),
      .hash_i          (hash_data_i),
      .metadata_valid_i(metadata_rd_level != '0),
      .metadata_i      (metadata),
      .pop_o           (hash_pop_o),
      .valid_o         (valid),
      .success_o       (success),
      .nonce_o         (nonce),
      .last_o          (last),
      .orphan_o        (orphan)
  );

  output_fsm output_fsm (
      .clk_i,
      .rst_i,
      .start_i    (start),
      .bad_range_i(bad_range),
      .clear_i    (clear),
      .fault_i    (orphan || fault != '0),
      .valid_i    (valid),
      .success_i  (success),
      .nonce_i    (nonce),
      .last_i     (last),
      .status_o   (status),
      .winner_o   (winner)
  );
endmodule
