#include "sim/text/encoding.h"

enum { HIGH_SURROGATE = 0xd800, LOW_SURROGATE = 0xdc00, LAST_CHARACTER = 0x10ffff };

static bool look_ahead(decoder *d, unsigned count)
{
    for (int byte; d->ahead_count < count && (byte = getc_unlocked(d->file)) != EOF;) {
        d->ahead[d->ahead_count++] = (uint8_t)byte;
        d->bytes_read++;
    }
    return d->ahead_count >= count;
}

/* Zeros follow the bytes that are left, so that they read as a string. */
static void consume(decoder *d, unsigned count)
{
    for (unsigned i = 0; i < CHARACTER_MAX_BYTES; i++)
        d->ahead[i] = i + count < CHARACTER_MAX_BYTES ? d->ahead[i + count] : 0;
    d->ahead_count -= count;
}

static uint32_t unit_at(const decoder *d, unsigned offset)
{
    uint32_t unit = 0;
    for (unsigned i = 0; i < d->unit_bytes; i++)
        unit = unit << 8 | d->ahead[offset + (d->big_endian ? i : d->unit_bytes - 1 - i)];
    return unit;
}

decoder decoder_begin(FILE *file)
{
    decoder d = {.file = file};
    look_ahead(&d, CHARACTER_MAX_BYTES);
    for (d.unit_bytes = 4; d.unit_bytes > 1; d.unit_bytes /= 2) {
        for (unsigned order = 0; order < 2 && d.ahead_count >= d.unit_bytes; order++) {
            d.big_endian = order != 0;
            const uint32_t first = unit_at(&d, 0);
            if (first == 0xfeff || (first >= '\t' && first <= '~'))
                return d;
        }
    }
    return d;
}

static unsigned announced_length(uint8_t lead)
{
    return lead < 0x80   ? 1
           : lead < 0xc2 ? 0
           : lead < 0xe0 ? 2
           : lead < 0xf0 ? 3
                         : 4 * (lead < 0xf5);
}

static bool is_surrogate(uint32_t unit, uint32_t kind)
{
    return (unit & ~0x3ffU) == kind;
}

static bool is_character(uint32_t c)
{
    return c <= LAST_CHARACTER && !is_surrogate(c, HIGH_SURROGATE) &&
           !is_surrogate(c, LOW_SURROGATE);
}

static unsigned shortest_length(uint32_t c)
{
    return c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
}

static uint32_t utf8_value(const uint8_t *bytes, unsigned length)
{
    uint32_t c = bytes[0] & (length == 1 ? 0x7fU : 0x7fU >> length);
    for (unsigned i = 1; i < length; i++)
        c = c << 6 | (bytes[i] & 0x3f);
    return c;
}

unsigned encoding_utf8_length(const uint8_t *bytes)
{
    const unsigned length = announced_length(bytes[0]);
    for (unsigned i = 1; i < length; i++)
        if ((bytes[i] & 0xc0) != 0x80)
            return 0;
    const uint32_t c = utf8_value(bytes, length);
    return is_character(c) && shortest_length(c) == length ? length : 0;
}

static uint32_t legacy_character(uint8_t byte)
{
    return byte == 0xa0                   ? ' '
           : byte == 0x91 || byte == 0x92 ? '\''
           : byte == 0x93 || byte == 0x94 ? '"'
                                          : CHARACTER_UNKNOWN;
}

static uint32_t next_utf8(decoder *d)
{
    look_ahead(d, announced_length(d->ahead[0]));
    const unsigned length = encoding_utf8_length(d->ahead);
    const uint32_t c = length != 0 ? utf8_value(d->ahead, length) : legacy_character(d->ahead[0]);
    consume(d, length != 0 ? length : 1);
    return c;
}

static uint32_t next_wide(decoder *d)
{
    uint32_t c = unit_at(d, 0);
    if (d->unit_bytes == 2 && is_surrogate(c, HIGH_SURROGATE) && look_ahead(d, 4) &&
        is_surrogate(unit_at(d, 2), LOW_SURROGATE)) {
        c = 0x10000 + ((c - HIGH_SURROGATE) << 10) + (unit_at(d, 2) - LOW_SURROGATE);
        consume(d, 2);
    }
    consume(d, d->unit_bytes);
    return is_character(c) ? c : CHARACTER_UNKNOWN;
}

int32_t decoder_next(decoder *d)
{
    if (!look_ahead(d, d->unit_bytes))
        return d->ahead_count == 0 ? CHARACTER_END : CHARACTER_CUT;
    return (int32_t)(d->unit_bytes == 1 ? next_utf8(d) : next_wide(d));
}

size_t encoding_put_plain(char *out, int32_t character)
{
    static const struct {
        int32_t first, last;
        char plain; /* NUL for nothing */
    } lookalikes[] = {
        {0x00a0, 0x00a0, ' '},  {0x00ad, 0x00ad, '\0'}, {0x2000, 0x200a, ' '},
        {0x200b, 0x200f, '\0'}, {0x2018, 0x201b, '\''}, {0x201c, 0x201f, '"'},
        {0x202f, 0x202f, ' '},  {0x2060, 0x2060, '\0'}, {0x3000, 0x3000, ' '},
        {0xfeff, 0xfeff, '\0'},
    };
    uint32_t c = (uint32_t)character;
    const unsigned length = shortest_length(c);
    for (size_t i = 0; length > 1 && i < sizeof lookalikes / sizeof *lookalikes; i++) {
        if (character >= lookalikes[i].first && character <= lookalikes[i].last) {
            *out = lookalikes[i].plain;
            return *out != '\0';
        }
    }
    for (unsigned i = length - 1; i > 0; i--, c >>= 6)
        out[i] = (char)(0x80 | (c & 0x3f));
    out[0] = (char)(length == 1 ? c : 0xff00U >> length | c);
    return length;
}
