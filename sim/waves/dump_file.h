/* Where a dump's VCD text goes: into a .vcd file, or through GTKWave's vcd2fst into an .fst. */
#pragma once

#include <stdio.h>
#include <sys/types.h>

#include "sim/system/files.h"

typedef struct {
    const char *path;
    FILE *out;       /* NULL unless it is open */
    pid_t converter; /* 0 for a .vcd */
} dump_file;

/* For a dump that nobody has named a path for: this name in ./traces, or else in the working
 * folder, or else in the temporary one. */
PRINTF_LIKE(1) file_path dump_file_place(const char *format, ...);

/* Refuses another suffix and a path that cannot be written, and leaves the file as it is. */
bool dump_file_check(const char *path, failure *why);

bool dump_file_open(dump_file *file, const char *path, failure *why);

/* Whether every write so far has worked. */
bool dump_file_ok(const dump_file *file, failure *why);

/* Fails unless the whole dump is in the file. Does nothing to one that is not open. */
bool dump_file_close(dump_file *file, failure *why);
