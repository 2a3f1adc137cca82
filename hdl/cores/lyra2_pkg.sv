// What the two Lyra2 cores share: the phases, the RAM's layout and the constants.
package lyra2_pkg;
  typedef enum logic [2:0] {
    Bootstrap,
    Setup0,
    Setup1,
    Setup2,
    Wandering,
    WrapUp
  } phase_e;

  // The round in which each part starts.
  localparam logic [6:0] FullRounds = 7'd12, RowRounds = 7'd4;
  localparam logic [6:0] Setup0Start = 7'd2 * FullRounds;
  localparam logic [6:0] Setup1Start = Setup0Start + RowRounds;
  localparam logic [6:0] Setup2Start = Setup1Start + RowRounds;
  localparam logic [6:0] WanderingStart = Setup2Start + 7'd2 * RowRounds;
  localparam logic [6:0] WrapUpStart = WanderingStart + 7'd4 * RowRounds;
  localparam logic [6:0] LastRound = WrapUpStart + FullRounds - 7'd1;

  // Cell (row, col) of the hash in a slot is at {0, slot, row, col}. Two constants follow.
  localparam logic [7:0] ZeroAddress = 8'd128, ParamsAddress = 8'd129;

  // pad(params), last word first: padding; C, R and T; the lengths of salt, password and key.
  localparam logic [767:0] Params = {
    256'd0, 64'h01 << 56, 64'h80, 64'd4, 64'd4, 64'd1, 64'd32, 64'd32, 64'd32
  };
  localparam logic [511:0] Iv = {
    64'h5be0cd19137e2179, 64'h1f83d9abfb41bd6b, 64'h9b05688c2b3e6c1f, 64'h510e527fade682d1,
    64'ha54ff53a5f1d36f1, 64'h3c6ef372fe94f82b, 64'hbb67ae8584caa73b, 64'h6a09e667f3bcc908
  };
endpackage
