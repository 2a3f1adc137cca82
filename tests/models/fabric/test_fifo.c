#include <stdlib.h>

#include "models/fabric/fifo.h"
#include "tests/support/suite.h"

START_TEST(a_word_shows_three_read_edges_after_its_push)
{
    fifo f;
    ck_assert(fifo_init(&f, 4, 32, true));
    fifo_write_edge(&f, false, true, &(uint32_t){0xfeed}, f.rd.gray);
    for (unsigned edge = 1; edge <= 3; edge++) {
        fifo_read_edge(&f, false, false, f.wr.gray);
        ck_assert_uint_eq(f.rd.level, edge == 3);
    }
    ck_assert_uint_eq(load_le32(f.rd_data), 0xfeed);
    fifo_free(&f);
}

/* Each side's clock is the faster one for a while, so the FIFO runs both full and empty. */
START_TEST(words_keep_their_order_and_levels_err_on_the_safe_side)
{
    fifo f;
    ck_assert(fifo_init(&f, 2U << _i, 32, true));
    uint32_t pushed = 0, popped = 0, fullest = 0;
    unsigned seed = 1, wrong = 0;
    for (unsigned i = 0; i < 100000; i++) {
        const uint32_t wr_gray = f.wr.gray, rd_gray = f.rd.gray;
        const int bias = i / 1000 % 2 ? 1 : 3;
        if (rand_r(&seed) % 4 < bias) {
            const bool push = f.wr.level < f.depth;
            fifo_write_edge(&f, false, push, &pushed, rd_gray);
            pushed += push;
        }
        if (rand_r(&seed) % 4 >= bias) {
            const bool pop = f.rd.level != 0;
            wrong += pop && load_le32(f.rd_data) != popped++;
            fifo_read_edge(&f, false, pop, wr_gray);
        }
        wrong += f.wr.level < pushed - popped || f.rd.level > pushed - popped;
        wrong += __builtin_popcount(wr_gray ^ f.wr.gray) > 1;
        wrong += __builtin_popcount(rd_gray ^ f.rd.gray) > 1;
        fullest = pushed - popped > fullest ? pushed - popped : fullest;
    }
    ck_assert_uint_eq(wrong, 0);
    ck_assert_uint_eq(fullest, f.depth);
    ck_assert_uint_gt(popped, 1000);
    fifo_free(&f);
}

const char *add_tests(TCase *tests)
{
    tcase_add_test(tests, a_word_shows_three_read_edges_after_its_push);
    tcase_add_loop_test(tests, words_keep_their_order_and_levels_err_on_the_safe_side, 0, 6);
    return "fifo";
}
