#include "sim/designs/algorithm.h"
#include "tests/support/miners.h"
#include "tests/support/suite.h"

#define SHA3_MESSAGE "9f2fcc7c90de090d6b87cd7e9718c1ea6cb21118fc2d5de9f97e5db6ac1e9c10"
#define FIVES "05050505050505050505050505050505050505050505050505050505050505050505050505050505"

/* The functions' are from the SHA-3 competition's known-answer tests, and the chains' from the
 * tests of oliverw/miningcore. */
static const struct {
    const char *algorithm, *input, *digest;
} answers[] = {
    {"blake",
     "871a0d7a5f36c3da1dfce57acd8ab8487c274fad336bc137ebd6ff4658b547c1dcfab65f037aa58f35ef16aff4ab"
     "e77ba61f65826f7be681b5b6d5a1ea8085e2ae9cd5cf0991878a311b549a6d6af230",
     "917cf68371edab397f933efd7916f0fa18792cbbec331070259546c440de7daf"},
    {"keccak", SHA3_MESSAGE, "24dd2ee02482144f539f810d2caa8a7b75d0fa33657e47932122d273c3f6f6d1"},
    {"cubehash", SHA3_MESSAGE, "ec499d641966df1f8fdc79604593d736ab58ed14532ffa183fe4e6aea5efae6f"},
    {"skein", SHA3_MESSAGE, "9ec82726e31bad61a93c9a34ea6634e6e0a2023b04a47eb929a92b1f692a5ab7"},
    {"bmw", SHA3_MESSAGE, "27945df57f7d82e06fea8fba71c54a9635cc99054f26526e7cf388763bd33d74"},
    {"lyra2rev2", FIVES FIVES, "5cb1eea767131ab0ea446121854dffbfec1bf1f55938e9f877f9bae735a1c481"},
    {"lyra2rev3", FIVES FIVES, "c56ec425ada2c8ddcb8d5a79a3a0c9d79f66318193049fb81f875c537a4f963d"},
};

START_TEST(published_digests_come_out)
{
    failure why;
    chain algorithm;
    uint8_t data[HEADER_BYTES];
    char hex[HEX_SIZE(HASH_BYTES)];
    ck_assert_ok(algorithm_choose(answers[_i].algorithm, &algorithm, &why), why);
    ck_assert(hex_read_bytes(answers[_i].input, data, algorithm_input_bytes(&algorithm), &why));
    golden_chain(&algorithm, data, data);
    ck_assert_str_eq(hex_of_bytes(hex, data, HASH_BYTES), answers[_i].digest);
}

START_TEST(the_highest_differing_byte_decides_and_a_tie_loses)
{
    uint8_t low[HASH_BYTES] = {0}, high[HASH_BYTES] = {0};
    memset(low, 0xff, (size_t)_i);
    high[_i] = 1;
    ck_assert(hash_below(low, high));
    ck_assert(!hash_below(high, low));
    ck_assert(!hash_below(high, high));
}

const char *add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, published_digests_come_out, 0, COUNT(answers));
    tcase_add_loop_test(tests, the_highest_differing_byte_decides_and_a_tie_loses, 0, HASH_BYTES);
    return "golden functions";
}
