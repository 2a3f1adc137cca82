#include "sim/schedule/schedule.h"
#include "sim/text/table.h"

static const char *const part_names[SCHEDULE_PHASES] = {"bootstrap", "setup 0",   "setup 1",
                                                        "setup 2",   "wandering", "wrap-up"};

/* The three parts of the setup count as one phase. */
static const struct {
    const char *name;
    lyra2_phase first, last;
} phases[] = {
    {"bootstrap", BOOTSTRAP, BOOTSTRAP},
    {"setup", SETUP0, SETUP2},
    {"wandering", WANDERING, WANDERING},
    {"wrap-up", WRAP_UP, WRAP_UP},
};

static unsigned cycles_of(const schedule *s, size_t phase)
{
    unsigned cycles = 0;
    for (lyra2_phase part = phases[phase].first; part <= phases[phase].last; part++)
        cycles += s->phase_cycles[part];
    return cycles / s->slots;
}

typedef struct {
    char text[16];
} cell_name;

static cell_name name_of(uint8_t address)
{
    cell_name name = {""};
    if (address == LYRA2_PARAMS_ADDRESS)
        name = (cell_name){"params"};
    else if (address != LYRA2_ZERO_ADDRESS)
        snprintf(name.text, sizeof name.text, "M[%d][%d]", address / LYRA2_COLS,
                 address % LYRA2_COLS);
    return name;
}

static bool walks_the_matrix(const observed_round *round)
{
    return round->phase != BOOTSTRAP && round->phase != WRAP_UP;
}

void schedule_print_summary(const schedule *s, const char *title, FILE *out)
{
    fprintf(out, "%s: %g cycles per hash\n", title, (double)s->batch_cycles / s->slots);
    fprintf(out, "  %u rounds:", s->round_count);
    for (size_t i = 0; i < COUNT(phases); i++)
        fprintf(out, "%s %u %s", i == 0 ? "" : " +", cycles_of(s, i), phases[i].name);
    fprintf(out, "\n  %u hash%s every %u cycles; latency %u cycles\n", s->slots,
            s->slots == 1 ? "" : "es", s->batch_cycles, s->latency);
}

void schedule_print_rounds(const schedule *s, FILE *out)
{
    text_table table;
    table_begin(&table, "rrlrrlllllll");
    table_row(&table,
              "Round\tCycle\tPhase\tRow\tCol\tRead a\tRead b\tRead c\tRead d\tWrite x\tWrite y");
    for (unsigned i = 0; i < s->round_count; i++) {
        const observed_round *r = &s->rounds[i];
        char place[16] = "\t";
        if (walks_the_matrix(r))
            snprintf(place, sizeof place, "%u\t%u", r->row, r->column);
        table_row(&table, "%u\t%u\t%s\t%s\t%s\t%s\t%s\t%s\t%s\t%s\t%s", i, r->cycle,
                  part_names[r->phase % SCHEDULE_PHASES], place, name_of(r->reads[0]).text,
                  name_of(r->reads[1]).text, name_of(r->reads[2]).text, name_of(r->reads[3]).text,
                  name_of(r->writes[0]).text, name_of(r->writes[1]).text,
                  r->collision ? "collision" : "");
    }
    table_end(&table, out);
    fputs("\nA round absorbs a + b, then writes x = c ^ rand and y = d ^ (rand <<< 64). A blank "
          "read is\n"
          "of the zero word. Row 0 holds the state before each round of setup 0, so its cells are\n"
          "written one round earlier. In a collision, x feeds y and is not written.\n",
          out);
}

static json_t *cells_json(const uint8_t *addresses, size_t count)
{
    json_t *cells = json_array();
    for (size_t i = 0; i < count; i++)
        json_array_append_new(cells, addresses[i] == LYRA2_ZERO_ADDRESS
                                         ? json_null()
                                         : json_string(name_of(addresses[i]).text));
    return cells;
}

static json_t *round_json(const observed_round *r)
{
    const bool placed = walks_the_matrix(r);
    return json_pack("{si ss so? so? so so sb}", "cycle", (int)r->cycle, "phase",
                     part_names[r->phase % SCHEDULE_PHASES], "row",
                     placed ? json_integer(r->row) : NULL, "column",
                     placed ? json_integer(r->column) : NULL, "reads",
                     cells_json(r->reads, COUNT(r->reads)), "writes",
                     cells_json(r->writes, COUNT(r->writes)), "collision", r->collision);
}

json_t *schedule_json(const schedule *s)
{
    json_t *totals = json_array(), *rounds = json_array();
    for (size_t i = 0; i < COUNT(phases); i++)
        json_array_append_new(
            totals, json_pack("{ss si}", "name", phases[i].name, "cycles", (int)cycles_of(s, i)));
    for (unsigned i = 0; i < s->round_count; i++)
        json_array_append_new(rounds, round_json(&s->rounds[i]));
    json_t *per_hash = s->batch_cycles % s->slots == 0
                           ? json_integer(s->batch_cycles / s->slots)
                           : json_real((double)s->batch_cycles / s->slots);
    return json_pack("{so si si si so so}", "cycles_per_hash", per_hash, "latency", (int)s->latency,
                     "slots", (int)s->slots, "batch_cycles", (int)s->batch_cycles, "phases", totals,
                     "rounds", rounds);
}
