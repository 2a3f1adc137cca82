/* The one way in for text: lines of plain UTF-8, whatever the file's encoding and line breaks.
 *
 *     line_reader r;
 *     line_reader_begin(&r, file, name, limits);
 *     bool ok = true;
 *     for (char *line; ok && (line = line_reader_next(&r, why)) != NULL;)
 *         ok = take(line, why) || line_reader_blame(&r, why);
 *     return line_reader_close(&r) && ok;
 */
#pragma once

#include "sim/text/encoding.h"
#include "sim/text/failure.h"

typedef struct {
    uint64_t file_bytes;
    size_t line_bytes;
} text_limits;

typedef struct {
    const char *name;
    unsigned number; /* of the latest line, from 1 */
    text_limits limits;
    decoder source;
    char *line;
    size_t capacity;
    bool after_return, failed;
} line_reader;

/* Opens a file for reading. Refuses a folder, and at once a file of over `max_bytes`. */
FILE *input_open(const char *path, uint64_t max_bytes, failure *why);

/* Whether the stream has been read without an error, and within its limit. */
bool input_check(FILE *file, const char *name, uint64_t bytes_read, uint64_t max_bytes,
                 failure *why);

/* Reads a stream that stays the caller's. A line is returned as soon as it has arrived. */
void line_reader_begin(line_reader *r, FILE *file, const char *name, text_limits limits);

/* The next line without its break, which the caller may change. NULL at the end or on failure. */
char *line_reader_next(line_reader *r, failure *why);

/* Puts "name:number: " before the message. Always false. */
bool line_reader_blame(const line_reader *r, failure *why);

/* False if the reader has filled a failure. */
bool line_reader_close(line_reader *r);

/* Ends the line where a # or // comment starts, and returns it. */
char *line_cut_comment(char *line);

/* Cuts white space from the end of `text`, and returns its first character that is not. */
char *line_trim(char *text);
