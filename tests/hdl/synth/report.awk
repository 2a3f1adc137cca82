# Counts LUTs, registers and block RAM in the output of Yosys's `stat`, one file for each block.
# Its last section is the whole block.

function report() {
    printf "%-16s %8d %10d %9d\n", block, luts, registers, ram_kbit
}

BEGIN { printf "%-16s %8s %10s %9s\n", "Block", "LUTs", "Registers", "RAM kbit" }

FNR == 1 {
    if (block != "")
        report()
    block = FILENAME
    gsub(/.*\/|\.cells$/, "", block)
}

/^===/ { luts = registers = ram_kbit = 0 }
$1 ~ /^(LUT[1-6]|INV|SRL.*)$/ { luts += $2 }
$1 ~ /^RAM(32|64)M(8|16)?$/ { luts += $2 * ($1 ~ /M$/ ? 4 : 8) }
$1 ~ /^FD[RSCP]E$/ { registers += $2 }
$1 == "RAMB18E2" { ram_kbit += 18 * $2 }
$1 == "RAMB36E2" { ram_kbit += 36 * $2 }

END { report() }
