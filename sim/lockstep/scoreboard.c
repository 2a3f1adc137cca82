#include "sim/lockstep/scoreboard.h"

const uint8_t *scoreboard_check(scoreboard *board, const miner *m, unsigned index)
{
    const chain_step *step = &m->steps[index];
    score_queue *queue = &board->steps[index];
    if (queue->retiring) {
        const uint8_t *expected = queue->expected[queue->head++ % TIMER_CAPACITY];
        board->checked++;
        if (memcmp(fifo_word(&step->fifo, step->fifo.written[0]), expected, HASH_BYTES) != 0)
            return expected;
    }

    const bool rst = step->reset_sync.rst;
    queue->retiring = step->scheduler.retire && !rst;
    if (rst)
        queue->head = queue->tail;
    else if (step->scheduler.issue)
        hash_functions[step->kind->function].golden(
            step->in->rd_data, queue->expected[queue->tail++ % TIMER_CAPACITY]);
    return NULL;
}
