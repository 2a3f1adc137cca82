// BLAKE-256 of an 80-byte header: a load stage, then 14 unrolled rounds of 4 stages. A header
// passes twice, once for each 64-byte block. One hash per 2 cycles; latency 115.
module blake_core #(
    parameter int Phase = 0
) (
    input  logic         clk_i,
    input  logic         rst_i,
    input  logic         in_valid_i,
    output logic         in_ready_o,
    input  logic [639:0] in_data_i,
    output logic         out_valid_o,
    output logic [255:0] out_data_o
);
  localparam int Stages = 1 + 14 * 4;

  // Tables list their last entry first, so that entry 0 is at bit 0.
  localparam logic [255:0] Iv = {
    128'h5be0cd19_1f83d9ab_9b05688c_510e527f, 128'ha54ff53a_3c6ef372_bb67ae85_6a09e667
  };
  localparam logic [511:0] Constant = {
    128'hb5470917_3f84d5b5_c97c50dd_c0ac29b7, 128'h34e90c6c_be5466cf_38d01377_452821e6,
    128'hec4e6c89_082efa98_299f31d0_a4093822, 128'h03707344_13198a2e_85a308d3_243f6a88
  };
  localparam logic [639:0] Sigma = {
    64'h0dc3e9bf5167482a, 64'h5a417d2c803b9ef6, 64'ha2684f05931ce7bd, 64'hb8293670a4def15c,
    64'h91ef57d438b0a6c2, 64'hd386cb1efa427509, 64'h8f04a562ebcd1397, 64'h491763eadf250c8b,
    64'h357b20c16df984ae, 64'hfedcba9876543210
  };
  localparam logic [383:0] Padding = {32'd640, 32'd0, 32'd1, 256'd0, 32'h80000000};

  // carry_q is what a hash needs after this pass: the header's last 16 bytes on the first, the
  // chaining value on the second.
  (* mem2reg *) logic [511:0] v_q[Stages], m_q[Stages];
  (* mem2reg *) logic [255:0] carry_q[Stages];
  logic [Stages-1:0] load;
  logic [3:0] unused_pass;
  logic finish;

  // BLAKE's words are big-endian.
  function automatic logic [127:0] swap_bytes(logic [127:0] x);
    for (int i = 0; i < 16; i++) swap_bytes[8*i+:8] = x[8*(i^3)+:8];
  endfunction

  function automatic logic [511:0] first_state(logic [255:0] h, logic [31:0] counter);
    first_state = {Constant[255:0] ^ {64'd0, counter, counter, 128'd0}, h};
  endfunction

  function automatic logic [255:0] next_chain(logic [255:0] h, logic [511:0] v);
    next_chain = h ^ v[255:0] ^ v[511:256];
  endfunction

  function automatic logic [31:0] rotr(logic [31:0] x, int n);
    rotr = x >> n | x << (32 - n);
  endfunction

  pass_loop #(.Stages(Stages), .Passes(2), .Phase(Phase)) loop (
      .clk_i,
      .rst_i,
      .valid_i (in_valid_i),
      .ready_o (in_ready_o),
      .pass_o  (unused_pass),
      .load_o  (load),
      .finish_o(finish)
  );

  always_ff @(posedge clk_i) begin
    if (load[0] && in_ready_o) begin
      v_q[0] <= first_state(Iv, 32'd512);
      m_q[0] <= {
        swap_bytes(in_data_i[384+:128]), swap_bytes(in_data_i[256+:128]),
        swap_bytes(in_data_i[128+:128]), swap_bytes(in_data_i[0+:128])
      };
      carry_q[0] <= {128'd0, swap_bytes(in_data_i[512+:128])};
    end else if (load[0]) begin
      v_q[0]     <= first_state(next_chain(Iv, v_q[Stages-1]), 32'd640);
      m_q[0]     <= {Padding, carry_q[Stages-1][127:0]};
      carry_q[0] <= next_chain(Iv, v_q[Stages-1]);
    end
  end

  // A stage is one half of four G functions: of the columns, or of the diagonals.
  for (genvar k = 1; k < Stages; k++) begin : stage
    localparam int Diagonal = (k - 1) / 2 % 2, Half = (k - 1) % 2;
    localparam logic [31:0] Order = Sigma[64*((k-1)/4%10)+32*Diagonal+:32];

    function automatic logic [511:0] half_g(logic [511:0] v, logic [511:0] m);
      logic [31:0] a, b, c, d;
      for (int i = 0; i < 4; i++) begin
        a = v[32*i+:32];
        b = v[32*(4+(i+Diagonal)%4)+:32];
        c = v[32*(8+(i+2*Diagonal)%4)+:32];
        d = v[32*(12+(i+3*Diagonal)%4)+:32];

        a = a + b + (m[32*Order[8*i+4*Half+:4]+:32] ^ Constant[32*Order[8*i+4*(1-Half)+:4]+:32]);
        d = rotr(d ^ a, Half == 0 ? 16 : 8);
        c = c + d;
        b = rotr(b ^ c, Half == 0 ? 12 : 7);

        half_g[32*i+:32]                     = a;
        half_g[32*(4+(i+Diagonal)%4)+:32]    = b;
        half_g[32*(8+(i+2*Diagonal)%4)+:32]  = c;
        half_g[32*(12+(i+3*Diagonal)%4)+:32] = d;
      end
    endfunction

    always_ff @(posedge clk_i) begin
      if (load[k]) begin
        v_q[k]     <= half_g(v_q[k-1], m_q[k-1]);
        m_q[k]     <= m_q[k-1];
        carry_q[k] <= carry_q[k-1];
      end
    end
  end

  function automatic logic [255:0] digest(logic [255:0] h);
    digest = {swap_bytes(h[255:128]), swap_bytes(h[127:0])};
  endfunction

  always_ff @(posedge clk_i) begin
    out_valid_o <= finish && !rst_i;
    if (finish) out_data_o <= digest(next_chain(carry_q[Stages-1], v_q[Stages-1]));
  end
endmodule
