#include "sim/text/number.h"

#include "models/golden/words.h"
#include "tests/support/disguise.h"
#include "tests/support/suite.h"
#include "tests/support/tool.h"

typedef struct {
    const char *text;
    uint64_t value;
    const char *refusal; /* NULL if it is read */
} reading;

static void check(const reading *expected, bool ok, uint64_t value, const failure *why)
{
    ck_assert_msg(ok == (expected->refusal == NULL), "'%s': %s", expected->text,
                  ok ? "was read" : why->message);
    if (ok)
        ck_assert_uint_eq(value, expected->value);
    else
        ck_assert_contains(why->message, expected->refusal);
}

static const reading wholes[] = {
    {"0", .value = 0},
    {" +024 ", .value = 24},
    {"0XfF", .value = 255},
    {"0xbdbc_6fc2", .value = 0xbdbc6fc2},
    {"24.0", .value = 24},
    {"24,00", .value = 24},
    {"1e6", .value = 1000000},
    {"2.5E+03", .value = 2500},
    {"1_000", .value = 1000},
    {"65 536", .value = 65536},
    {"65'536", .value = 65536},
    {"1,000,000", .value = 1000000},
    {"1.000.000", .value = 1000000},
    {"1,024.00", .value = 1024},
    {"1.024,00", .value = 1024},
    {"18446744073709551615", .value = UINT64_MAX},
    {"0x0ffffffffffffffff", .value = UINT64_MAX},
    {"18446744073709551616", .refusal = "out of range"},
    {"0x10000000000000000", .refusal = "out of range"},
    {"1e20", .refusal = "out of range"},
    {"-1", .refusal = "out of range"},
    {"1,000", .refusal = "'1,000' is ambiguous; write 1000 or 1"},
    {"2.000", .refusal = "'2.000' is ambiguous; write 2000 or 2"},
    {"2.5", .refusal = "not a whole number"},
    {"1,00,000", .refusal = "not a whole number"},
    {"1,000,00", .refusal = "not a whole number"},
    {"2 4", .refusal = "not a whole number"},
    {"12abc", .refusal = "not a whole number"},
    {"0x", .refusal = "not a whole number"},
    {"1e", .refusal = "not a whole number"},
    {".", .refusal = "not a whole number"},
    {"", .refusal = "not a whole number"},
};

START_TEST(a_whole_number_is_read_exactly_or_refused)
{
    uint64_t value = 0;
    failure why;
    const bool ok = number_read(wholes[_i].text, 0, UINT64_MAX, &value, &why);
    check(&wholes[_i], ok, value, &why);
}

START_TEST(both_ends_of_a_range_are_in_it)
{
    uint64_t value;
    failure why;
    ck_assert(number_read("1", 1, 256, &value, &why) && number_read("256", 1, 256, &value, &why));
    ck_assert(!number_read("0", 1, 256, &value, &why) && !number_read("257", 1, 256, &value, &why));
    ck_assert_str_eq(why.message, "'257' is out of range; give 1 to 256");
}

static const reading frequencies[] = {
    {"225", .value = 225000},
    {"225 MHz", .value = 225000},
    {"0.225GHz", .value = 225000},
    {"0,225 ghz", .value = 225000},
    {".225 GHZ", .value = 225000},
    {"225000 kHz", .value = 225000},
    {"225e6 Hz", .value = 225000},
    {"225,000,000 Hz", .value = 225000},
    {"225.00000000000000000000000000", .value = 225000},
    {"225.", .value = 225000},
    {"312,5", .value = 312500},
    {"333.333", .value = 333333},
    {"1.000", .value = 1000},
    {"1 000", .value = 1000000},
    {"2000", .value = 2000000},
    {"1,000", .refusal = "ambiguous; write 1000 or 1"},
    {"1,250 MHz", .refusal = "ambiguous; write 1250 or 1.25"},
    {"333.3333", .refusal = "finer than 1 kHz"},
    {"0.999", .refusal = "out of range; give 1 to 2000 MHz"},
    {"2000.001", .refusal = "out of range"},
    {"4294968.296", .refusal = "out of range"},
    {"-225", .refusal = "out of range"},
    {"225 ns", .refusal = "not a frequency"},
    {"225 MHz MHz", .refusal = "not a frequency"},
    {"nan", .refusal = "not a frequency"},
};

START_TEST(a_frequency_is_read_exactly_or_refused)
{
    uint32_t khz = 0;
    failure why;
    const bool ok = number_read_khz(frequencies[_i].text, 1000, 2000000, &khz, &why);
    check(&frequencies[_i], ok, khz, &why);
}

static const reading times[] = {
    {"0", .value = 0},
    {"7ps", .value = 7},
    {"250 NS", .value = 250000},
    {"6.204 us", .value = 6204000},
    {"6,5\u00b5s", .value = 6500000},
    {"1e-3 s", .value = 1000000000},
    {"6", .refusal = "not a time"},
    {"6 min", .refusal = "not a time"},
    {"0.5ps", .refusal = "finer than 1 ps"},
    {"1,250 ns", .refusal = "ambiguous"},
    {"-1us", .refusal = "out of range"},
    {"1.5ms", .refusal = "out of range; give 0.000 ns to 1.000 ms"},
};

START_TEST(a_time_is_read_exactly_or_refused)
{
    uint64_t ps = 1;
    failure why;
    const bool ok = number_read_ps(times[_i].text, 0, 1000000000, &ps, &why);
    check(&times[_i], ok, ps, &why);
}

START_TEST(what_is_printed_reads_back_the_same)
{
    chance c = chance_from(1);
    for (unsigned i = 0; i < 5000; i++) {
        const uint32_t khz = 1000 + chance_below(&c, 1999001);
        uint32_t read = 0;
        failure why;
        ck_assert(number_read_khz(numeral_mhz(khz).text, 1000, 2000000, &read, &why));
        ck_assert_uint_eq(read, khz);

        uint64_t large, whole = 0;
        chance_fill(&c, (uint8_t *)&large, sizeof large);
        large = large >> chance_below(&c, 44) | 1 << 20;
        ck_assert(number_read(numeral_grouped(large).text, 0, UINT64_MAX, &whole, &why));
        ck_assert_uint_eq(whole, large);
    }
}

START_TEST(numerals_are_short_and_carry_their_unit)
{
    const numeral printed[] = {numeral_grouped(999),
                               numeral_grouped(28779),
                               numeral_mhz(225000),
                               numeral_mhz(333333),
                               numeral_time(500),
                               numeral_time(6204000),
                               numeral_time(UINT64_C(5000000000000000))};
    const char *const expected[] = {"999",      "28,779",   "225",       "333.333",
                                    "0.500 ns", "6.204 us", "5000.000 s"};
    for (size_t i = 0; i < COUNT(printed); i++)
        ck_assert_str_eq(printed[i].text, expected[i]);
}

const char *add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_whole_number_is_read_exactly_or_refused, 0, COUNT(wholes));
    tcase_add_test(tests, both_ends_of_a_range_are_in_it);
    tcase_add_loop_test(tests, a_frequency_is_read_exactly_or_refused, 0, COUNT(frequencies));
    tcase_add_loop_test(tests, a_time_is_read_exactly_or_refused, 0, COUNT(times));
    tcase_add_test(tests, what_is_printed_reads_back_the_same);
    tcase_add_test(tests, numerals_are_short_and_carry_their_unit);
    return "numbers";
}
