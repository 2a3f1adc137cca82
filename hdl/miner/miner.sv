// The miner's programmable logic: an AXI4-Lite port, the controller, and a chain of steps.
//
// The clocks may be unrelated, except that clk_lyra2_ram_i runs at twice clk_lyra2_i and rises
// with it. rst_i is synchronous to clk_bus_i and must last 8 periods of the slowest clock.
// Each step has a core count and the depth of the FIFO after it; the defaults are the paper's.
module miner #(
    parameter int Algorithm      = miner_pkg::Lyra2REv2,
    parameter int Lyra2Iterative = 0,
    parameter int InputDepth     = 2,  MetadataDepth  = 256,
    parameter int BlakeCores     = 1,  BlakeDepth     = 64,
    parameter int KeccakCores    = 2,  KeccakDepth    = 4,
    parameter int Cubehash1Cores = 24, Cubehash1Depth = 32,
    parameter int Lyra2Cores     = 10, Lyra2Depth     = 128,
    parameter int SkeinCores     = 1,  SkeinDepth     = 32,
    parameter int Cubehash2Cores = 24, Cubehash2Depth = 32,
    parameter int BmwCores       = 1,  BmwDepth       = 16,
    parameter int Lyra2mod1Cores = 9,  Lyra2mod1Depth = 128,
    parameter int CubehashCores  = 23, CubehashDepth  = 32,
    parameter int Lyra2mod2Cores = 9,  Lyra2mod2Depth = 128
) (
    input logic clk_bus_i,
    input logic clk_blake_i,      // BLAKE and BMW
    input logic clk_keccak_i,     // Keccak and Skein
    input logic clk_cubehash_i,
    input logic clk_lyra2_i,
    input logic clk_lyra2_ram_i,
    input logic rst_i,

    input  logic [ 6:0] axi_awaddr_i,
    input  logic        axi_awvalid_i,
    output logic        axi_awready_o,
    input  logic [31:0] axi_wdata_i,
    input  logic [ 3:0] axi_wstrb_i,
    input  logic        axi_wvalid_i,
    output logic        axi_wready_o,
    output logic [ 1:0] axi_bresp_o,
    output logic        axi_bvalid_o,
    input  logic        axi_bready_i,
    input  logic [ 6:0] axi_araddr_i,
    input  logic        axi_arvalid_i,
    output logic        axi_arready_o,
    output logic [31:0] axi_rdata_o,
    output logic [ 1:0] axi_rresp_o,
    output logic        axi_rvalid_o,
    input  logic        axi_rready_i
);
  localparam int Steps = miner_pkg::steps(Algorithm);
  localparam int FirstClock = miner_pkg::clock(Algorithm, 0);
  localparam bit Iterative = Lyra2Iterative != 0;

  logic [4:0] clocks;
  logic [31:0] write_data, read_data;
  logic [4:0] write_index, read_index;
  logic [3:0] write_strobes;
  logic [Steps-1:0] flushed, fault;
  logic write, flush_i;

  // Link i is the read side of the FIFO before step i. Link Steps goes to the comparator.
  logic [639:0] header;
  (* mem2reg *) logic [255:0] link_data[1:Steps];
  (* mem2reg *) logic [16:0] link_level[Steps+1];
  (* mem2reg *) logic link_rst[Steps+1], link_pop[Steps+1];

  assign clocks = {clk_lyra2_i, clk_cubehash_i, clk_keccak_i, clk_blake_i, clk_bus_i};

  axi_port axi (
      .clk_i          (clk_bus_i),
      .write_o        (write),
      .write_index_o  (write_index),
      .write_data_o   (write_data),
      .write_strobes_o(write_strobes),
      .read_index_o   (read_index),
      .read_data_i    (read_data),
      .*
  );

  controller #(
      .Steps        (Steps),
      .Batch        (miner_pkg::batch(miner_pkg::Lyra2, Iterative)),
      .InputDepth   (InputDepth),
      .MetadataDepth(MetadataDepth)
  ) control (
      .clk_i          (clk_bus_i),
      .rst_i,
      .write_i        (write),
      .write_index_i  (write_index),
      .write_data_i   (write_data),
      .write_strobes_i(write_strobes),
      .read_index_i   (read_index),
      .read_data_o    (read_data),
      .flush_o        (flush_i),
      .flushed_i      (flushed),
      .fault_i        (fault),
      .header_clk_i   (clocks[FirstClock]),
      .header_rst_i   (link_rst[0]),
      .header_level_o (link_level[0]),
      .header_data_o  (header),
      .header_pop_i   (link_pop[0]),
      .hash_rst_o     (link_rst[Steps]),
      .hash_level_i   (link_level[Steps]),
      .hash_data_i    (link_data[Steps]),
      .hash_pop_o     (link_pop[Steps])
  );

  for (genvar i = 0; i < Steps; i++) begin : chain
    localparam logic [7:0] Name = miner_pkg::step_at(Algorithm, i);
    localparam logic [3:0] Kind = Name[3:0];
    localparam int Clock = miner_pkg::clock(Algorithm, i);
    localparam int NextClock = miner_pkg::clock(Algorithm, i + 1);

    // The step's ports, wired once.
    logic clk_i, clk2x_i, flushed_o, fault_o, in_rst_o, in_pop_o, out_clk_i, out_rst_i, out_pop_i;
    logic [16:0] in_level_i, out_level_o;
    logic [(i == 0 ? 639 : 255):0] in_data_i;
    logic [255:0] out_data_o;

    assign clk_i           = clocks[Clock];
    assign clk2x_i         = clk_lyra2_ram_i;
    assign flushed[i]      = flushed_o;
    assign fault[i]        = fault_o;
    assign link_rst[i]     = in_rst_o;
    assign in_level_i      = link_level[i];
    assign link_pop[i]     = in_pop_o;
    assign out_clk_i       = clocks[NextClock];
    assign out_rst_i       = link_rst[i+1];
    assign link_level[i+1] = out_level_o;
    assign link_data[i+1]  = out_data_o;
    assign out_pop_i       = link_pop[i+1];

    if (i == 0) begin : first
      assign in_data_i = header;
    end else begin : later
      assign in_data_i = link_data[i];
    end

    // The step's name gives it its scope and its parameters.
    case (Name)
      miner_pkg::BlakeStep: begin : blake
        chain_step #(Kind, BlakeCores, BlakeDepth, Iterative) step (.*);
      end
      miner_pkg::KeccakStep: begin : keccak
        chain_step #(Kind, KeccakCores, KeccakDepth, Iterative) step (.*);
      end
      miner_pkg::Cubehash1Step: begin : cubehash1
        chain_step #(Kind, Cubehash1Cores, Cubehash1Depth, Iterative) step (.*);
      end
      miner_pkg::Lyra2Step: begin : lyra2
        chain_step #(Kind, Lyra2Cores, Lyra2Depth, Iterative) step (.*);
      end
      miner_pkg::SkeinStep: begin : skein
        chain_step #(Kind, SkeinCores, SkeinDepth, Iterative) step (.*);
      end
      miner_pkg::Cubehash2Step: begin : cubehash2
        chain_step #(Kind, Cubehash2Cores, Cubehash2Depth, Iterative) step (.*);
      end
      miner_pkg::BmwStep: begin : bmw
        chain_step #(Kind, BmwCores, BmwDepth, Iterative) step (.*);
      end
      miner_pkg::Lyra2mod1Step: begin : lyra2mod1
        chain_step #(Kind, Lyra2mod1Cores, Lyra2mod1Depth, Iterative) step (.*);
      end
      miner_pkg::CubehashStep: begin : cubehash
        chain_step #(Kind, CubehashCores, CubehashDepth, Iterative) step (.*);
      end
      miner_pkg::Lyra2mod2Step: begin : lyra2mod2
        chain_step #(Kind, Lyra2mod2Cores, Lyra2mod2Depth, Iterative) step (.*);
      end
    endcase
  end
endmodule
