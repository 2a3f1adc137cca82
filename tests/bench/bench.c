/* Measures everything once in each round, so that a change in the machine's load hits both sides of
 * a ratio, and reports the medians. */
#include <stdlib.h>
#include <string.h>

#include "sim/system/parallel.h"
#include "sim/text/number.h"
#include "sim/text/table.h"
#include "tests/bench/trials.h"

enum { ROUNDS = 5 };

// clang-format off
typedef enum {
    FAST, FAST_V3, FAST_AVX2, FAST_TWO, PEER, PEER_V3, PEER_AVX2, KERNELS,
    CONTROL, CONTROL_SKIPPING, MODEL, MODEL_TRACED, RTL, COSIM,
    FAST_LONG, FAST_WIDE, MODEL_LONG, MODEL_WIDE, FAST_MIB, FAST_LONG_MIB, MODEL_MIB, MODEL_LONG_MIB,
    EXPLORE_S, SWEEP_S, SWEEP_CLOCKS_S, COLD_BUILD_S, FIGURE_COUNT
} figure;
// clang-format on

#define SEARCH(options, count) "lyra2sim " options " --json --start 0 --target 0 --count " count
#define TEN_TIMES_THE_CORES                                                                        \
    " --set cores.blake=10 --set cores.keccak=20 --set cores.cubehash1=240 --set cores.lyra2=100 " \
    "--set cores.skein=10 --set cores.cubehash2=240 --set cores.bmw=10 --set fifos.input=16 "      \
    "--set fifos.blake=512 --set fifos.keccak=64 --set fifos.cubehash1=256 --set "                 \
    "fifos.lyra2=1024 "                                                                            \
    "--set fifos.skein=256 --set fifos.cubehash2=256 --set fifos.bmw=128 --set "                   \
    "fifos.metadata=2048"

static double hashes_per_s(const char *command)
{
    return trial_of_tool(command).hashes_per_s;
}

static void measure_hashing(double *f)
{
    const tool_trial brief = trial_of_tool(SEARCH("run --threads 1", "2000000"));
    f[FAST] = brief.hashes_per_s;
    f[FAST_MIB] = brief.peak_mib;
    f[PEER] = trial_of_peer("PEER", LYRA2REV2);
    f[KERNELS] = trial_of_kernels(kernel_isa_widest());
    f[FAST_TWO] = hashes_per_s(SEARCH("run --threads 2", "4000000"));
    f[FAST_V3] = hashes_per_s(SEARCH("run --threads 1 --design lyra2rev3", "2000000"));
    f[PEER_V3] = trial_of_peer("PEER", LYRA2REV3);
    if (kernel_isa_available(ISA_AVX2)) {
        f[FAST_AVX2] = hashes_per_s(SEARCH("run --threads 1 --isa avx2", "1000000"));
        f[PEER_AVX2] = trial_of_peer("PEER_AVX2", LYRA2REV2);
    }
    const tool_trial longer = trial_of_tool(SEARCH("run --threads 1", "20000000"));
    f[FAST_LONG] = longer.hashes_per_s;
    f[FAST_LONG_MIB] = longer.peak_mib;
    f[FAST_WIDE] = hashes_per_s(SEARCH("run --threads 1" TEN_TIMES_THE_CORES, "2000000"));
}

static void measure_simulating(double *f)
{
    f[RTL] = hashes_per_s(SEARCH("run --engine rtl", "20000"));
    f[COSIM] = hashes_per_s(SEARCH("cosim", "20000"));
    const tool_trial brief = trial_of_tool(SEARCH("run --engine model", "40000"));
    const tool_trial longer = trial_of_tool(SEARCH("run --engine model", "400000"));
    f[MODEL] = brief.hashes_per_s;
    f[MODEL_MIB] = brief.peak_mib;
    f[MODEL_LONG] = longer.hashes_per_s;
    f[MODEL_LONG_MIB] = longer.peak_mib;
    f[MODEL_TRACED] =
        hashes_per_s(SEARCH("run --engine model --trace \"$SCRATCH/a.vcd\"", "40000"));
    f[MODEL_WIDE] = hashes_per_s(SEARCH("run --engine model" TEN_TIMES_THE_CORES, "40000"));
    f[CONTROL] = trial_of_control(false);
    f[CONTROL_SKIPPING] = trial_of_control(true);
    f[EXPLORE_S] = trial_of_tool("lyra2sim explore").seconds;
    f[SWEEP_S] =
        trial_of_tool(
            "lyra2sim sweep cores.lyra2=5..14 cores.cubehash1=20..29 cores.cubehash2=20..29")
            .seconds;
    f[SWEEP_CLOCKS_S] =
        trial_of_tool("lyra2sim sweep clocks.lyra2=200..299 cores.lyra2=5..14").seconds;
    f[COLD_BUILD_S] =
        trial_of_tool(
            "CCACHE_DISABLE=1 LYRA2SIM_CACHE=\"$SCRATCH\" lyra2sim run --engine rtl --count 1")
            .seconds;
}

static int ascending(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void print_ratios(const double *f)
{
    static const struct {
        const char *what, *against;
        figure ours, theirs;
        double target; /* 0 for none */
    } rows[] = {
        {"fast, Lyra2REv2", "PEER", FAST, PEER, 4},
        {"fast, Lyra2REv3", "PEER", FAST_V3, PEER_V3, 2},
        {"fast, AVX2", "PEER_AVX2", FAST_AVX2, PEER_AVX2, 1.5},
        {"fast", "kernels alone", FAST, KERNELS, 0.75},
        {"fast, two threads", "one thread", FAST_TWO, FAST, 1.8},
        {"control only, over 1 ms", "rtl", CONTROL_SKIPPING, RTL, 250},
        {"control only, every edge", "rtl", CONTROL, RTL, 0},
        {"model", "rtl", MODEL, RTL, 15},
        {"cosim", "rtl", COSIM, RTL, 0.7},
        {"model, traced", "untraced", MODEL_TRACED, MODEL, 1 / 3.0},
        {"fast, 10x the nonces", "1x", FAST_LONG, FAST, 0},
        {"model, 10x the nonces", "1x", MODEL_LONG, MODEL, 0},
        {"fast, 10x the cores", "1x", FAST_WIDE, FAST, 0.5},
        {"model, 10x the cores", "1x", MODEL_WIDE, MODEL, 0.5},
    };
    text_table table;
    table_begin(&table, "lrlrrrl");
    table_row(&table, "What\tHashes/s\tAgainst\tHashes/s\tRatio\tTarget");
    for (size_t i = 0; i < COUNT(rows); i++) {
        const double ours = f[rows[i].ours], theirs = f[rows[i].theirs];
        char rest[96] = "-\t-\t\tnot given";
        if (theirs != 0)
            snprintf(rest, sizeof rest, rows[i].target != 0 ? "%s\t%.2f\t%.3g\t%s" : "%s\t%.2f",
                     numeral_grouped((uint64_t)theirs).text, ours / theirs, rows[i].target,
                     ours / theirs >= rows[i].target ? "met" : "SHORT");
        table_row(&table, "%s\t%s\t%s\t%s", rows[i].what, numeral_grouped((uint64_t)ours).text,
                  rows[i].against, rest);
    }
    table_end(&table, stdout);
}

static void print_machine(void)
{
    char line[256], *name = "an unknown processor\n";
    FILE *info = fopen("/proc/cpuinfo", "r");
    while (info != NULL && name[0] == 'a' && fgets(line, sizeof line, info) != NULL)
        name = strncmp(line, "model name", 10) == 0 ? strchr(line, ':') + 2 : name;
    if (info != NULL)
        fclose(info);
    printf("Medians of %d rounds on %u processors with %s: %sCompiler: %s\n\n", ROUNDS,
           processor_count(), kernel_isa_name(kernel_isa_widest()), name, __VERSION__);
}

int main(void)
{
    double all[FIGURE_COUNT][ROUNDS], f[FIGURE_COUNT];
    for (unsigned round = 0; round < ROUNDS; round++) {
        fprintf(stderr, "Round %u of %d\n", round + 1, ROUNDS);
        memset(f, 0, sizeof f);
        measure_hashing(f);
        measure_simulating(f);
        for (figure i = 0; i < FIGURE_COUNT; i++)
            all[i][round] = f[i];
    }
    for (figure i = 0; i < FIGURE_COUNT; i++) {
        qsort(all[i], ROUNDS, sizeof all[i][0], ascending);
        f[i] = all[i][ROUNDS / 2];
    }

    print_machine();
    print_ratios(f);
    printf(
        "\nPeak memory at 1x and 10x the nonces: fast %.1f and %.1f MiB, model %.1f and %.1f MiB\n",
        f[FAST_MIB], f[FAST_LONG_MIB], f[MODEL_MIB], f[MODEL_LONG_MIB]);
    printf("explore: %.1f s\nsweep of 1,000 points: %.1f s over cores, %.1f s over a clock and "
           "cores\n",
           f[EXPLORE_S], f[SWEEP_S], f[SWEEP_CLOCKS_S]);
    printf("Cold build of the RTL, without ccache: %.1f s\n", f[COLD_BUILD_S]);
    return EXIT_SUCCESS;
}
