#include "sim/stratum/quote.h"

#include <ctype.h>
#include <stdbool.h>
#include <string.h>

enum { SHORTEST_HIDDEN_IN_WORDS = 4 };

static const char hidden[] = "***", cut[] = "...";

static bool password_is_at(const char *text, size_t size, size_t at, const char *password)
{
    const size_t length = strlen(password), end = at + length;
    if (length == 0 || end > size || memcmp(text + at, password, length) != 0)
        return false;
    const bool in_a_word = (at != 0 && isalnum((unsigned char)text[at - 1])) ||
                           (end != size && isalnum((unsigned char)text[end]));
    return length >= SHORTEST_HIDDEN_IN_WORDS || !in_a_word;
}

quote quote_of(const char *text, size_t size, const char *password)
{
    quote q = {{0}};
    char *out = q.text;
    size_t at = 0;
    while (at < size && out < q.text + sizeof q.text - sizeof hidden - sizeof cut) {
        if (password_is_at(text, size, at, password)) {
            out = stpcpy(out, hidden);
            at += strlen(password);
        } else {
            const char c = text[at++];
            *out++ = (char)(c >= ' ' && c <= '~' ? c : '?');
        }
    }
    if (at < size)
        memcpy(out, cut, sizeof cut);
    return q;
}
