#include "tests/support/disguise.h"

#include <check.h>
#include <ctype.h>
#include <iconv.h>
#include <stdlib.h>

#include "tests/support/tool.h"

chance chance_from(int seed)
{
    const uint64_t spread = (uint64_t)seed * 0x9e3779b97f4a7c15;
    return (chance){{(uint16_t)(spread >> 16), (uint16_t)(spread >> 32), (uint16_t)(spread >> 48)}};
}

unsigned chance_below(chance *c, unsigned limit)
{
    return (unsigned)(erand48(c->state) * limit);
}

void chance_fill(chance *c, uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++)
        bytes[i] = (uint8_t)chance_below(c, 256);
}

const char *chance_pick(chance *c, const char *const choices[], size_t count)
{
    return choices[chance_below(c, (unsigned)count)];
}

const char *any_space(chance *c)
{
    return PICK(c, "", "", " ", "    ", "\t", "\u00a0");
}

void put_in_any_case(chance *c, const char *text, FILE *out)
{
    for (; *text != '\0'; text++)
        fputc(chance_below(c, 2) ? toupper((unsigned char)*text) : *text, out);
}

const char *save_disguised(chance *c, const char *name, const char *text)
{
    char *plain;
    size_t size;
    FILE *out = open_memstream(&plain, &size);
    /* Without a mark, the encoding shows only if the first character is ASCII. */
    fputs(isascii(text[0]) ? PICK(c, "", "\ufeff") : "\ufeff", out);
    const char *line_break = PICK(c, "\n", "\r\n", "\r");
    for (; *text != '\0'; text++)
        *text == '\n' ? fputs(line_break, out) : fputc(*text, out);
    ck_assert_int_eq(fclose(out), 0);

    const char *encoding =
        PICK(c, "UTF-8", "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE");
    iconv_t converter = iconv_open(encoding, "UTF-8");
    size_t room = 4 * size + 1;
    char *encoded = malloc(room), *from = plain, *to = encoded;
    ck_assert_uint_eq(iconv(converter, &from, &size, &to, &room), 0);
    const char *path = scratch_file(name, encoded, (size_t)(to - encoded));
    iconv_close(converter);
    free(encoded);
    free(plain);
    return path;
}

size_t damage(chance *c, char *bytes, size_t size)
{
    for (unsigned left = 1 + chance_below(c, 4); left > 0 && size > 1; left--) {
        const size_t at = chance_below(c, (unsigned)size - 1), kind = chance_below(c, 3);
        if (kind == 0)
            bytes[at] = (char)chance_below(c, 256);
        else if (kind == 1)
            bytes[at] = bytes[chance_below(c, (unsigned)size)];
        else
            memmove(bytes + at, bytes + at + 1, --size - at);
    }
    return size;
}
