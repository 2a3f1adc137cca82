/* Reads a VCD back, whichever program wrote it. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint64_t time;
    const char *bits; /* without leading zeros */
} change;

/* Repeats of a value are dropped. */
typedef struct {
    change *changes;
    size_t count;
} history;

typedef struct {
    char *path; /* without a range of bits */
    unsigned width;
    const history *history;
} dumped_signal;

typedef struct {
    dumped_signal *signals;
    size_t count;
    uint64_t last_change, end;
} dump;

/* Of a file in scratch_folder(). Its timestamps must rise. It is never freed. */
dump dump_read(const char *name);

/* NULL if there is none. */
const dumped_signal *dump_find(const dump *d, const char *path);

/* `part` must be `whole` from `from` to `to`, both included, starting with the value at `from`. */
void expect_slice(const dumped_signal *part, const dumped_signal *whole, uint64_t from,
                  uint64_t to);

const char *value_at(const dumped_signal *s, uint64_t time);
