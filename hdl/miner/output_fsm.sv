// Ends a search, and holds its outcome until the next start. Results count only in Search, which
// is entered after the flush, so nothing of an earlier search can be reported.
module output_fsm (
    input  logic        clk_i,
    input  logic        rst_i,
    input  logic        start_i,
    input  logic        bad_range_i,
    input  logic        clear_i,
    input  logic        fault_i,
    input  logic        valid_i,
    input  logic        success_i,
    input  logic [31:0] nonce_i,
    input  logic        last_i,
    output logic [ 2:0] status_o,     // {error, found, not found}
    output logic [31:0] winner_o
);
  localparam logic [2:0] Idle = 3'd0, Flush = 3'd1, Search = 3'd2;
  localparam logic [2:0] NotFound = 3'd3, Found = 3'd4, Error = 3'd5;

  logic [2:0] state_q;

  assign status_o = {state_q == Error, state_q == Found, state_q == NotFound};

  always_ff @(posedge clk_i) begin
    if (rst_i || start_i) begin
      state_q  <= rst_i ? Idle : bad_range_i ? Error : Flush;
      winner_o <= '0;
    end else if (state_q == Flush) begin
      if (!clear_i) state_q <= Search;
    end else if (state_q == Search) begin
      if (fault_i) state_q <= Error;
      else if (valid_i && success_i) begin
        state_q  <= Found;
        winner_o <= nonce_i;
      end else if (valid_i && last_i) state_q <= NotFound;
    end
  end
endmodule
