// Turns the bus domain's flush request into a synchronous reset, and answers it.
//
//   flush_i    _/""""""""""""""\__________
//   rst_o      _______/""""""""""""""\____   three edges later
//   flushed_o  _________/""""""""""""""\__   once the reset has acted
//
// The third flop gives the FIFOs' synchronisers time to fill with the zeroed pointers.
module reset_sync (
    input  logic clk_i,
    input  logic flush_i,
    output logic rst_o,
    output logic flushed_o
);
  logic flush;

  sync2 sync (.clk_i, .d_i(flush_i), .q_o(flush));

  always_ff @(posedge clk_i) begin
    rst_o     <= flush;
    flushed_o <= rst_o;
  end
endmodule
