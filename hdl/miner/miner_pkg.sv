// The chains as tables of steps, and what each kind of core needs.
package miner_pkg;
  localparam int Lyra2REv2 = 0, Lyra2REv3 = 1;

  localparam logic [3:0] Blake = 4'd0, Keccak = 4'd1, Cubehash = 4'd2, Lyra2 = 4'd3;
  localparam logic [3:0] Lyra2Mod = 4'd4, Skein = 4'd5, Bmw = 4'd6;

  // A step is a kind of core, and a number that tells it from other steps of that kind.
  localparam logic [7:0] BlakeStep = {4'd0, Blake}, KeccakStep = {4'd0, Keccak};
  localparam logic [7:0] Lyra2Step = {4'd0, Lyra2}, SkeinStep = {4'd0, Skein};
  localparam logic [7:0] BmwStep = {4'd0, Bmw}, CubehashStep = {4'd0, Cubehash};
  localparam logic [7:0] Cubehash1Step = {4'd1, Cubehash}, Cubehash2Step = {4'd2, Cubehash};
  localparam logic [7:0] Lyra2mod1Step = {4'd1, Lyra2Mod}, Lyra2mod2Step = {4'd2, Lyra2Mod};
  localparam logic [7:0] End = 8'hff;

  function automatic logic [7:0] step_at(int algorithm, int i);
    logic [63:0] chain;
    case (algorithm)
      Lyra2REv3:
      chain = {BlakeStep, Lyra2mod1Step, CubehashStep, Lyra2mod2Step, BmwStep, End, End, End};
      default:
      chain = {
        BlakeStep, KeccakStep, Cubehash1Step, Lyra2Step, SkeinStep, Cubehash2Step, BmwStep, End
      };
    endcase
    step_at = chain[8*(7-i)+:8];
  endfunction

  function automatic int steps(int algorithm);
    steps = 0;
    for (int i = 0; i < 8; i++) if (step_at(algorithm, i) != End) steps = i + 1;
  endfunction

  // Step i's clock, as an index into {lyra2, cubehash, keccak, blake, bus}.
  function automatic int clock(int algorithm, int i);
    case (4'(step_at(algorithm, i)))
      Blake, Bmw:      clock = 1;
      Keccak, Skein:   clock = 2;
      Cubehash:        clock = 3;
      Lyra2, Lyra2Mod: clock = 4;
      default:         clock = 0;
    endcase
  endfunction

  // How many inputs a core takes at a time.
  function automatic int batch(logic [3:0] core, bit lyra2_iterative);
    batch = (core == Lyra2 || core == Lyra2Mod) && !lyra2_iterative ? 8 : 1;
  endfunction
endpackage
