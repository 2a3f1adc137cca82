#include "sim/text/vector_file.h"

#include <stdlib.h>
#include <string.h>

#include "sim/text/hex.h"
#include "sim/text/line_reader.h"
#include "sim/text/number.h"

typedef struct {
    line_reader lines;
    vector_list *list;
    size_t capacity;
    unsigned comment_line; /* where the block comment that is still open began, or 0 */
} reader;

static void blank_comments(reader *r, char *line)
{
    for (char *c = line; *c != '\0'; c++) {
        const bool inside = r->comment_line != 0;
        if (!inside && (*c == '#' || (c[0] == '/' && c[1] == '/'))) {
            *c = '\0';
            return;
        }
        if (inside ? c[0] == '*' && c[1] == '/' : c[0] == '/' && c[1] == '*') {
            r->comment_line = inside ? 0 : r->lines.number;
            *c++ = ' ';
            *c = ' ';
        } else if (inside) {
            *c = ' ';
        }
    }
}

static bool make_room(reader *r, failure *why)
{
    vector_list *list = r->list;
    if (list->count == MAX_VECTORS)
        return FAIL(why, EXIT_BAD_INPUT, "over the limit of %s vectors; split the file",
                    numeral_grouped(MAX_VECTORS).text);
    if (list->count < r->capacity)
        return true;
    r->capacity = 2 * r->capacity + 64;
    uint8_t *bytes = reallocarray(list->bytes, r->capacity, list->size);
    if (bytes != NULL)
        list->bytes = bytes;
    unsigned *lines = reallocarray(list->lines, r->capacity, sizeof *lines);
    if (lines != NULL)
        list->lines = lines;
    return (bytes != NULL && lines != NULL) || FAIL_NO_MEMORY(why);
}

/* $readmemh would pad a short number with zeros, and so hide a cut file or the wrong one. */
static bool take_vector(reader *r, const char *word, failure *why)
{
    vector_list *list = r->list;
    size_t digits;
    if (!hex_count_digits(word, &digits, why))
        return false;
    if (digits != 2 * list->size)
        return FAIL(why, EXIT_BAD_INPUT,
                    "%zu hex digits; write each vector as one word of %zu, leading zeros included",
                    digits, 2 * list->size);
    if (!make_room(r, why))
        return false;
    list->lines[list->count] = r->lines.number;
    return hex_read_number(word, list->bytes + list->count++ * list->size, list->size, why);
}

static bool check_address(const reader *r, const char *digits, failure *why)
{
    char *end;
    const bool follows = strtoull(digits, &end, 16) == r->list->count;
    return (follows && end != digits && *end == '\0') ||
           FAIL(why, EXIT_BAD_INPUT, "address @%.20s is not the next one, @%zx; remove it", digits,
                r->list->count);
}

static bool take_line(reader *r, char *line, failure *why)
{
    blank_comments(r, line);
    for (char *word; (word = strsep(&line, " \t\v\f")) != NULL;) {
        if (*word == '@' ? !check_address(r, word + 1, why)
                         : *word != '\0' && !take_vector(r, word, why))
            return line_reader_blame(&r->lines, why);
    }
    return true;
}

bool vector_stream_read(vector_list *list, FILE *file, const char *name, size_t size, failure *why)
{
    *list = (vector_list){.size = size};
    reader r = {.list = list};
    line_reader_begin(&r.lines, file, name, (text_limits){VECTOR_FILE_MAX_BYTES, 1 << 20});
    bool ok = true;
    for (char *line; ok && (line = line_reader_next(&r.lines, why)) != NULL;)
        ok = take_line(&r, line, why);
    ok = line_reader_close(&r.lines) && ok;

    if (ok && r.comment_line != 0)
        ok = FAIL(why, EXIT_BAD_INPUT, "%s:%u: this comment never ends; close it with */", name,
                  r.comment_line);
    if (ok && list->count == 0)
        ok = FAIL(why, EXIT_BAD_INPUT, "%s: no vectors; write one of %zu hex digits on each line",
                  name, 2 * size);
    if (!ok)
        vector_list_free(list);
    return ok;
}

bool vector_file_read(vector_list *list, const char *path, size_t size, failure *why)
{
    *list = (vector_list){0};
    FILE *file = input_open(path, VECTOR_FILE_MAX_BYTES, why);
    if (file == NULL)
        return false;
    const bool ok = vector_stream_read(list, file, path, size, why);
    fclose(file);
    return ok;
}

void vector_list_free(vector_list *list)
{
    free(list->bytes);
    free(list->lines);
    *list = (vector_list){0};
}
