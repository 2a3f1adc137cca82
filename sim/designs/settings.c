#include "sim/designs/settings.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static char *trimmed_copy(const char *text)
{
    while (isspace((unsigned char)*text))
        text++;
    size_t length = strlen(text);
    while (length > 0 && isspace((unsigned char)text[length - 1]))
        length--;
    return strndup(text, length);
}

bool settings_add(settings *list, const char *key, const char *value, const char *place,
                  failure *why)
{
    setting *items = realloc(list->items, (list->count + 1) * sizeof *items);
    if (items == NULL)
        return FAIL_NO_MEMORY(why);
    list->items = items;

    setting *added = &items[list->count++];
    *added = (setting){trimmed_copy(key), trimmed_copy(value), strdup(place)};
    if (added->key == NULL || added->value == NULL || added->place == NULL)
        return FAIL_NO_MEMORY(why);
    for (char *c = added->key; *c != '\0'; c++)
        *c = (char)tolower((unsigned char)*c);
    return true;
}

bool settings_add_assignment(settings *list, const char *assignment, const char *place,
                             failure *why)
{
    const char *equals = strchr(assignment, '=');
    if (equals == NULL)
        return FAIL(why, EXIT_BAD_INPUT, "%s: '%.80s' has no '='; write it like cores.lyra2=9",
                    place, assignment);
    char *key = strndup(assignment, (size_t)(equals - assignment));
    const bool ok = key ? settings_add(list, key, equals + 1, place, why) : FAIL_NO_MEMORY(why);
    free(key);
    return ok;
}

const setting *settings_find(const settings *list, const char *key)
{
    for (size_t i = list->count; i-- > 0;)
        if (strcmp(list->items[i].key, key) == 0)
            return &list->items[i];
    return NULL;
}

void settings_free(settings *list)
{
    for (size_t i = 0; i < list->count; i++) {
        free(list->items[i].key);
        free(list->items[i].value);
        free(list->items[i].place);
    }
    free(list->items);
    *list = (settings){0};
}
