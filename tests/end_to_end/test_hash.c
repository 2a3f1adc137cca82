#include "models/golden/words.h"
#include "tests/support/suite.h"
#include "tests/support/tool.h"

/* MonaCoin block 2,500,000. The digests after each step are cpuminer-multi's. */
#define HEADER                                                                                     \
    "0000002090e6bb1219ae932a0e3530daa87b6d0246d6f6fa699adec5c58de15c5586f92041a2019d"             \
    "dd9f37689db385749587624f9193b68772222fb2a43c2f901df6ab4d0af495616079061ac26fbcbd"
#define BLAKE "e5ac4ec66ac1f03c61a2c05f6fc799381f0008628158b2774080f63c56569300"
#define KECCAK "4a74c093ccc658bb3cf56553da806f25749f1f4df64a1926f378cff9e97fa058"
#define CUBEHASH1 "68789a319f3bde8ea4015369bfe03df41ac229ba738dc5fed2bd5c645acfe378"
#define LYRA2 "4c6c0125793cb94864760870eca4565611f76814e81f93972b043c79c639d172"
#define SKEIN "9572a82505063f8c2108d99d0ae7d363830c265c4fa1cd6ad88336e9cbb2d85b"
#define CUBEHASH2 "9355e760f403084112db7a9f867dab68b25205fa79182cb190b6f383882881e2"
#define DIGEST "119902e8e67b34dc8cd16a4bab707ce1beb67a1e03b6021e0603000000000000"

/* A block's count of transactions, and the start of a coinbase. */
#define COINBASE "010100000001$(printf %064d 0)ffffffff03a02526"
#define AS_BYTES " | tr a-f A-F | basenc --base16 -d"

static const struct {
    const char *command, *output;
} cases[] = {
    {"lyra2sim hash " HEADER, DIGEST "\n"},
    {"lyra2sim hash --reverse " HEADER,
     "00000000000003061e02b6031e7ab6bee17c70ab4b6ad18cdc347be6e8029911\n"},
    {"lyra2sim hash --steps " HEADER,
     "blake      " BLAKE "\nkeccak     " KECCAK "\ncubehash1  " CUBEHASH1 "\nlyra2      " LYRA2
     "\nskein      " SKEIN "\ncubehash2  " CUBEHASH2 "\nbmw        " DIGEST "\n"},
    {"lyra2sim hash --algo BLAKE " HEADER, BLAKE "\n"},
    {"lyra2sim hash --algo cubehash " KECCAK " " SKEIN, CUBEHASH1 "\n" CUBEHASH2 "\n"},
    {"lyra2sim hash --algo keccak " BLAKE " | lyra2sim hash --algo cubehash | "
     "lyra2sim hash --algo lyra2",
     LYRA2 "\n"},
    {"printf '# two\\r\\n\\r\\n 0x" KECCAK " // one\\r\\n" SKEIN "' | iconv -t UTF-16 | "
     "lyra2sim hash --algo cubehash",
     CUBEHASH1 "\n" CUBEHASH2 "\n"},
    {"lyra2sim hash", ""},
    {"lyra2sim hash \"0x$(echo " HEADER " | tr a-f A-F | fold -w 7)\"", DIGEST "\n"},
    {"echo " HEADER COINBASE " | lyra2sim hash", DIGEST "\n"},
    {"echo " HEADER AS_BYTES " >h.bin && lyra2sim hash h.bin", DIGEST "\n"},
    {"echo " HEADER COINBASE AS_BYTES " | lyra2sim hash -", DIGEST "\n"},
    {"echo '{\"result\": \"" HEADER "\"}' | lyra2sim hash -", DIGEST "\n"},
    {"mkfifo ask answer; lyra2sim hash <ask >answer & exec 3>ask; echo " HEADER " >&3; "
     "head -n 1 answer",
     DIGEST "\n"},
};

START_TEST(each_form_of_input_gives_the_known_digest)
{
    const outputs result = shell("%s", cases[_i].command);
    ck_assert_str_eq(result.err, "");
    ck_assert_str_eq(result.out, cases[_i].output);
    ck_assert_int_eq(result.status, 0);
}

START_TEST(json_lists_each_input_with_its_steps)
{
    json_t *report = shell_json(0, "lyra2sim hash --json --steps " HEADER " " HEADER);
    ck_assert_str_eq(text_at(report, "algorithm"), "lyra2rev2");
    ck_assert_str_eq(text_at(report, "hashes.1.digest"), DIGEST);
    ck_assert_str_eq(text_at(report, "hashes.0.steps.3.name"), "lyra2");
    ck_assert_str_eq(text_at(report, "hashes.0.steps.3.digest"), LYRA2);
    json_decref(report);
}

START_TEST(a_bad_line_ends_the_run_after_the_good_ones)
{
    const outputs result = shell("printf '%%s\\n' " HEADER " '' 00 " HEADER " | lyra2sim hash");
    ck_assert_int_eq(result.status, EXIT_BAD_INPUT);
    ck_assert_str_eq(result.out, DIGEST "\n");
    ck_assert_contains(result.err, "standard input:3: 2 hex digits");
}

START_TEST(a_full_disk_ends_an_endless_run)
{
    const outputs result = shell("yes " HEADER " | lyra2sim hash >/dev/full");
    ck_assert_int_eq(result.status, EXIT_OUTSIDE);
    ck_assert_contains(result.err, "cannot write to standard output: No space left");
}

const char *add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_form_of_input_gives_the_known_digest, 0, COUNT(cases));
    tcase_add_test(tests, json_lists_each_input_with_its_steps);
    tcase_add_test(tests, a_bad_line_ends_the_run_after_the_good_ones);
    tcase_add_test(tests, a_full_disk_ends_an_endless_run);
    return "hash";
}
