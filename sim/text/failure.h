/* Why something could not be done: one line with the place, the cause and the way out.
 * A function that can fail takes one last, and returns false or NULL when it has filled it. */
#pragma once

#include <stdbool.h>

#define PRINTF_LIKE(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))

typedef enum {
    EXIT_DONE,
    EXIT_CHECK_FAILED,
    EXIT_BAD_INPUT,
    EXIT_OUTSIDE, /* a missing tool, a full disk, no memory */
} exit_status;

enum { FAILURE_MESSAGE_SIZE = 2048 };

typedef struct {
    exit_status status;
    char message[FAILURE_MESSAGE_SIZE];
} failure;

/* Control characters and broken UTF-8 become '?', so quoted input cannot break the line. */
PRINTF_LIKE(3) void failure_set(failure *why, exit_status status, const char *format, ...);

/* Puts "place: " before the message. */
PRINTF_LIKE(2) void failure_place(failure *why, const char *format, ...);

/* The same as expressions that are false, for `return FAIL(...)`. */
#define FAIL(why, status, ...) (failure_set(why, status, __VA_ARGS__), false)
#define FAIL_AT(why, ...) (failure_place(why, __VA_ARGS__), false)
#define FAIL_NO_MEMORY(why) FAIL(why, EXIT_OUTSIDE, "out of memory")
