// Pairs each hash with its metadata and compares it with the target, in one stage.
module comparator (
    input  logic         clk_i,
    input  logic         clear_i,
    input  logic         hash_valid_i,
    input  logic [255:0] hash_i,
    input  logic         metadata_valid_i,
    input  logic [288:0] metadata_i,        // {last, nonce, target}
    output logic         pop_o,
    output logic         valid_o,
    output logic         success_o,
    output logic [ 31:0] nonce_o,
    output logic         last_o,
    output logic         orphan_o           // a hash came without metadata
);
  assign pop_o = hash_valid_i && metadata_valid_i;

  always_ff @(posedge clk_i) begin
    valid_o  <= !clear_i && pop_o;
    orphan_o <= !clear_i && hash_valid_i && !metadata_valid_i;
    if (!clear_i && pop_o) begin
      success_o <= hash_i < metadata_i[255:0];
      nonce_o   <= metadata_i[287:256];
      last_o    <= metadata_i[288];
    end
  end
endmodule
