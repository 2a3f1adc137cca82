// The golden hash functions for any SystemVerilog bench. Link with liblyra2sim.
// Byte 0 of each vector is bits 7:0.
package lyra2sim_pkg;
  import "DPI-C" function int lyra2sim_dpi_hash(
    input  string      algorithm,
    input  bit [639:0] data,
    output bit [255:0] digest
  );

  // Of a header: "lyra2rev2", "lyra2rev3" or "blake".
  function automatic bit [255:0] golden_of_header(string algorithm, bit [639:0] header);
    bit [255:0] digest;
    if (lyra2sim_dpi_hash(algorithm, header, digest) != 0)
      $fatal(1, "lyra2sim has no algorithm '%s'", algorithm);
    return digest;
  endfunction

  // Of a hash: "keccak", "cubehash", "lyra2", "lyra2mod", "skein" or "bmw".
  function automatic bit [255:0] golden_of_hash(string algorithm, bit [255:0] hash);
    return golden_of_header(algorithm, 640'(hash));
  endfunction
endpackage
