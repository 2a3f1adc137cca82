#include "sim/text/shell_words.h"

#include <ctype.h>
#include <stdbool.h>
#include <string.h>

static bool needs_quotes(const char *word)
{
    for (const char *c = word; *c != '\0'; c++)
        if (!isalnum((unsigned char)*c) && strchr("%+,-./:=@_", *c) == NULL)
            return true;
    return *word == '\0';
}

void shell_words_add(command_line *line, const char *word)
{
    static const char cut[] = " ...", quote[] = "'\\''";
    char *end = strchr(line->text, '\0');
    const size_t room = (size_t)(line->text + sizeof line->text - end);
    if (strlen(quote) * strlen(word) + 3 + sizeof cut > room) {
        if (room >= sizeof cut)
            memcpy(end, cut, sizeof cut);
        return;
    }
    const char *mark = needs_quotes(word) ? "'" : "";
    end = stpcpy(stpcpy(end, end != line->text ? " " : ""), mark);
    for (const char *c = word; *c != '\0'; c++)
        end = *c == '\'' ? stpcpy(end, quote) : mempcpy(end, c, 1);
    stpcpy(end, mark);
}

command_line shell_words(const char *const words[])
{
    command_line line = {""};
    for (; *words != NULL; words++)
        shell_words_add(&line, *words);
    return line;
}
