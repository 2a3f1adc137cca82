#include "models/miner/period.h"

#include "models/miner/miner.h"

/* Goes through the state word by word, to keep it or to compare it with what was kept. */
typedef struct {
    uint32_t *word;
    bool keeping, same;
} walker;

static void visit(walker *w, uint32_t value)
{
    if (w->keeping)
        *w->word = value;
    w->same &= *w->word++ == value;
}

static void walk_fifo(walker *w, const fifo *f)
{
    const uint32_t pointers[] = {f->wr.gray, f->wr.sync.meta, f->wr.sync.q, f->rd.sync.meta,
                                 f->rd.sync.q};
    for (unsigned i = 0; i < COUNT(pointers); i++)
        visit(w, (from_gray(pointers[i]) - f->rd.count) & (2 * f->depth - 1));
    visit(w, f->wr.level);
    visit(w, f->rd.level);
}

/* Cores that are not phased are interchangeable, so they count from the one whose turn it is. */
static void walk_step(walker *w, const chain_step *step)
{
    const scheduler *s = &step->scheduler;
    const core_timer *timer = &step->timer;
    visit(w, s->issued);
    visit(w, s->retired);
    visit(w, s->in_flight);
    visit(w, timer->timing.phased ? timer->phase : 0);
    visit(w, timer->timing.phased ? s->turn : 0);
    for (unsigned k = 0; w->same && !timer->timing.phased && k < s->cores; k++)
        visit(w, core_timer_busy(timer, (s->turn + k) % s->cores));
    for (uint32_t i = timer->head; w->same && i != timer->tail; i++)
        visit(w, (uint32_t)(timer->due[i % TIMER_CAPACITY] - timer->now));
}

static bool walk(miner *m, bool keeping)
{
    walker w = {m->period.kept, keeping, true};
    visit(&w, m->control.input_fsm.batch);
    visit(&w, m->control.comparator.valid);
    for (unsigned i = 0; w.same && i < design_fifos(&m->design); i++)
        walk_fifo(&w, miner_fifo(m, i));
    for (unsigned i = 0; w.same && i < m->step_count; i++)
        walk_step(&w, &m->steps[i]);
    return w.same;
}

static void look_for_period(miner *m)
{
    period_finder *p = &m->period;
    const uint64_t distance = m->clocks.laps - p->kept_lap;
    if (p->patience != 0 && walk(m, false)) {
        p->laps = distance;
        p->hashes = m->meter.hashes - p->kept_hashes;
    } else if (distance >= p->patience) {
        walk(m, true);
        p->kept_lap = m->clocks.laps;
        p->kept_hashes = m->meter.hashes;
        p->patience = 2 * p->patience + 1;
    }
}

static void shift_pointer(fifo_pointer *p, uint32_t depth, uint64_t hashes)
{
    uint32_t *grays[] = {&p->gray, &p->sync.meta, &p->sync.q, &p->decoded};
    for (unsigned i = 0; i < COUNT(grays); i++)
        *grays[i] = to_gray((uint32_t)(from_gray(*grays[i]) + hashes) & (2 * depth - 1));
    p->count = from_gray(p->gray);
}

static void shift_fifo(fifo *f, uint64_t hashes)
{
    shift_pointer(&f->wr, f->depth, hashes);
    shift_pointer(&f->rd, f->depth, hashes);
}

static void shift_step(chain_step *step, uint64_t hashes)
{
    scheduler *s = &step->scheduler;
    const uint32_t turns = (uint32_t)(hashes / s->batch % s->cores);
    uint64_t free_at[MAX_CORES];
    memcpy(free_at, step->timer.free_at, s->cores * sizeof *free_at);
    for (unsigned k = 0; k < s->cores; k++)
        step->timer.free_at[(k + turns) % s->cores] = free_at[k];
    s->turn = (s->turn + turns) % s->cores;
    s->collect = (s->collect + turns) % s->cores;
    shift_fifo(&step->fifo, hashes);
}

static uint32_t nonces_in_flight(const controller *c)
{
    const fifo *f = &c->metadata_fifo;
    return (f->wr.count - f->rd.count) & (2 * f->depth - 1);
}

static void shift_controller(controller *c, uint32_t hashes)
{
    job *j = &c->input_fsm.job;
    fifo *f = &c->metadata_fifo;
    job_set_nonce(j, job_nonce(j) + hashes);
    c->comparator.nonce += hashes;
    shift_fifo(&c->input_fifo, hashes);
    shift_fifo(f, hashes);

    metadata word;
    memcpy(&word, f->rd_data, sizeof word);
    word.nonce += hashes;
    memcpy(f->rd_data, &word, sizeof word);
    for (uint32_t age = 1; age <= nonces_in_flight(c); age++) {
        word.nonce = job_nonce(j) - age;
        memcpy(fifo_word(f, f->wr.count - age), &word, sizeof word);
    }
    controller_settle(c);
}

static void skip(miner *m, uint64_t periods)
{
    const uint64_t hashes = periods * m->period.hashes, laps = periods * m->period.laps;
    const uint64_t bus_cycles = laps * m->clocks.lap_edges[CLOCK_BUS];
    for (unsigned i = 0; i < m->step_count; i++)
        shift_step(&m->steps[i], hashes);
    shift_controller(&m->control, (uint32_t)hashes);
    for (unsigned i = 0; i < m->step_count; i++)
        chain_step_settle(&m->steps[i]);

    m->clocks.laps += laps;
    m->meter.bus_cycles += bus_cycles;
    m->meter.last_hash_cycle += bus_cycles;
    m->meter.hashes += hashes;
    steady_rate_repeat(&m->meter.rate, m->period.hashes, periods);
}

/* Nonces flow, one has come all the way, and nothing from outside is about to interfere. */
static bool is_cruising(const miner *m)
{
    const controller *c = &m->control;
    return m->meter.flowing && m->meter.hashes != 0 && c->input_fsm.state == INPUT_ISSUE &&
           !c->comparator.success && !m->inputs.rst && axi_port_is_idle(&m->axi, &m->inputs.axi);
}

uint64_t period_skip(miner *m, uint64_t bus_cycles)
{
    period_finder *p = &m->period;
    if (!is_cruising(m))
        return 0;
    const uint64_t search_start = clocks_cycle(&m->clocks, CLOCK_BUS) - m->meter.bus_cycles;
    if (search_start != p->search_start) {
        p->search_start = search_start;
        p->patience = p->laps = 0;
    }
    if (p->laps == 0) {
        look_for_period(m);
        return 0;
    }

    /* The gaps that the meter repeats must all lie within the periodic stretch. */
    const uint64_t period_cycles = p->laps * m->clocks.lap_edges[CLOCK_BUS];
    if (bus_cycles < period_cycles || m->meter.hashes <= p->kept_hashes + p->hashes)
        return 0;

    controller *c = &m->control;
    const job *j = &c->input_fsm.job;
    const uint64_t by_range = (j->max_nonce - job_nonce(j)) / p->hashes;
    const uint64_t by_time = bus_cycles / period_cycles;
    const uint64_t wanted = (by_range < by_time ? by_range : by_time) * p->hashes;
    const uint64_t periods =
        lookahead_losers(&c->lookahead, j, job_nonce(j) - nonces_in_flight(c), wanted) / p->hashes;
    if (periods != 0)
        skip(m, periods);
    return periods * period_cycles;
}
