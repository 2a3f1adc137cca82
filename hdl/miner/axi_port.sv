// AXI4-Lite slave for 32 registers of 32 bits. Address and data may come in either order; the
// write is done once both are held. Every output is a register, and every response is OKAY.
module axi_port (
    input  logic        clk_i,
    input  logic        rst_i,
    /* verilator lint_off UNUSEDSIGNAL */  // the strobes pick the bytes within a word
    input  logic [ 6:0] axi_awaddr_i,
    input  logic [ 6:0] axi_araddr_i,
    /* verilator lint_on UNUSEDSIGNAL */
    input  logic        axi_awvalid_i,
    output logic        axi_awready_o,
    input  logic [31:0] axi_wdata_i,
    input  logic [ 3:0] axi_wstrb_i,
    input  logic        axi_wvalid_i,
    output logic        axi_wready_o,
    output logic [ 1:0] axi_bresp_o,
    output logic        axi_bvalid_o,
    input  logic        axi_bready_i,
    input  logic        axi_arvalid_i,
    output logic        axi_arready_o,
    output logic [31:0] axi_rdata_o,
    output logic [ 1:0] axi_rresp_o,
    output logic        axi_rvalid_o,
    input  logic        axi_rready_i,

    output logic        write_o,
    output logic [ 4:0] write_index_o,
    output logic [31:0] write_data_o,
    output logic [ 3:0] write_strobes_o,
    output logic [ 4:0] read_index_o,
    input  logic [31:0] read_data_i
);
  localparam logic [1:0] Okay = 2'b00;

  assign axi_bresp_o   = Okay;
  assign axi_rresp_o   = Okay;
  assign axi_arready_o = !axi_rvalid_o;
  assign write_o       = !axi_awready_o && !axi_wready_o && !axi_bvalid_o;
  assign read_index_o  = axi_araddr_i[6:2];

  always_ff @(posedge clk_i) begin
    if (axi_awvalid_i && axi_awready_o) write_index_o <= axi_awaddr_i[6:2];
    if (axi_wvalid_i && axi_wready_o) begin
      write_data_o    <= axi_wdata_i;
      write_strobes_o <= axi_wstrb_i;
    end
    if (axi_arvalid_i && axi_arready_o) axi_rdata_o <= read_data_i;

    axi_awready_o <= rst_i || write_o || (axi_awready_o && !axi_awvalid_i);
    axi_wready_o  <= rst_i || write_o || (axi_wready_o && !axi_wvalid_i);
    axi_bvalid_o  <= !rst_i && (write_o || (axi_bvalid_o && !axi_bready_i));
    axi_rvalid_o  <= !rst_i && (axi_rvalid_o ? !axi_rready_i : axi_arvalid_i);
  end
endmodule
