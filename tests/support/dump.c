#include "tests/support/dump.h"

#include <check.h>
#include <search.h>
#include <stdlib.h>

#include "sim/system/files.h"
#include "tests/support/tool.h"

enum { MAX_SIGNALS = 1 << 17 };

typedef struct {
    char *rest;
    struct hsearch_data codes;
    char scope[1024];
    dump dump;
} reader;

static char *next_word(reader *r)
{
    return strtok_r(NULL, " \t\n", &r->rest);
}

static history *history_of(reader *r, char *code, ACTION action)
{
    ENTRY *entry = NULL;
    if (!hsearch_r((ENTRY){code, NULL}, action, &entry, &r->codes))
        ck_abort_msg("code %s is not declared", code);
    if (entry->data == NULL)
        entry->data = calloc(1, sizeof(history));
    return entry->data;
}

static void declare(reader *r)
{
    ck_assert_uint_lt(r->dump.count, MAX_SIGNALS);
    dumped_signal *s = &r->dump.signals[r->dump.count++];
    next_word(r);
    s->width = (unsigned)strtoul(next_word(r), NULL, 10);
    s->history = history_of(r, next_word(r), ENTER);
    s->path = strdup(path_of("%s%s", r->scope, next_word(r)).text);
}

static void read_declarations(reader *r)
{
    for (char *word; (word = next_word(r)) != NULL;) {
        if (strcmp(word, "$enddefinitions") == 0)
            return;
        if (strcmp(word, "$var") == 0) {
            declare(r);
        } else if (strcmp(word, "$scope") == 0) {
            next_word(r);
            sprintf(strchr(r->scope, '\0'), "%.100s.", next_word(r));
        } else if (strcmp(word, "$upscope") == 0) {
            *strrchr(r->scope, '.') = '\0';
            *(strchr(r->scope, '.') ? strrchr(r->scope, '.') + 1 : r->scope) = '\0';
        }
    }
    ck_abort_msg("the declarations never end");
}

static void note(reader *r, char *code, const char *bits)
{
    history *h = history_of(r, code, FIND);
    while (bits[0] == '0' && bits[1] != '\0')
        bits++;
    r->dump.last_change = r->dump.end;
    if (h->count != 0 && strcmp(h->changes[h->count - 1].bits, bits) == 0)
        return;
    if ((h->count & (h->count - 1)) == 0)
        h->changes = reallocarray(h->changes, 2 * h->count + 1, sizeof *h->changes);
    h->changes[h->count++] = (change){r->dump.end, bits};
}

dump dump_read(const char *name)
{
    failure why;
    size_t size;
    reader r = {file_read(path_of("%s/%s", scratch_folder(), name).text, &size, &why),
                .dump.signals = calloc(MAX_SIGNALS, sizeof(dumped_signal))};
    ck_assert_msg(r.rest != NULL, "%s", why.message);
    ck_assert(hcreate_r(2 * MAX_SIGNALS, &r.codes));
    read_declarations(&r);

    bool timed = false;
    for (char *word; (word = next_word(&r)) != NULL;) {
        if (word[0] == '#') {
            const uint64_t time = strtoull(word + 1, NULL, 10);
            if (timed && time <= r.dump.end)
                ck_abort_msg("%s: time goes from %lu to %lu", name, r.dump.end, time);
            r.dump.end = time;
            timed = true;
        } else if (word[0] == 'b') {
            note(&r, next_word(&r), word + 1);
        } else if (word[0] != '$') {
            note(&r, word + 1, word[0] == '0' ? "0" : word[0] == '1' ? "1" : "x");
        }
    }
    return r.dump;
}

const dumped_signal *dump_find(const dump *d, const char *path)
{
    for (size_t i = 0; i < d->count; i++)
        if (strcmp(d->signals[i].path, path) == 0)
            return &d->signals[i];
    return NULL;
}

static const change *change_in_force(const dumped_signal *s, uint64_t time)
{
    ck_assert_ptr_nonnull(s);
    const change *c = s->history->changes, *end = c + s->history->count;
    ck_assert_msg(c != end && c->time <= time, "%s has no value at %lu", s->path, time);
    while (c + 1 < end && c[1].time <= time)
        c++;
    return c;
}

const char *value_at(const dumped_signal *s, uint64_t time)
{
    return change_in_force(s, time)->bits;
}

void expect_slice(const dumped_signal *part, const dumped_signal *whole, uint64_t from, uint64_t to)
{
    ck_assert_msg(whole != NULL && part->width == whole->width, "%s has no twin", part->path);
    const change *first = change_in_force(whole, from), *last = change_in_force(whole, to);
    ck_assert_msg(part->history->count == (size_t)(last - first + 1),
                  "%s changes %zu times, not %td", part->path, part->history->count,
                  last - first + 1);
    for (size_t i = 0; i < part->history->count; i++) {
        const change *c = &part->history->changes[i];
        if (c->time != (i == 0 ? from : first[i].time) || strcmp(c->bits, first[i].bits) != 0)
            ck_abort_msg("%s differs at %lu", part->path, c->time);
    }
}
