#include "sim/designs/design_file.h"

#include <errno.h>
#include <ini.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "models/golden/chain.h"

typedef struct {
    settings *list;
    const char *path;
    FILE *file;
    int line;
    bool ok;
    failure *why;
} reader;

static char *next_line(char *line, int size, void *context)
{
    reader *r = context;
    r->line++;
    return r->ok ? fgets(line, size, r->file) : NULL;
}

static int take_pair(void *context, const char *section, const char *name, const char *value)
{
    reader *r = context;
    char key[2 * INI_MAX_LINE], place[FAILURE_MESSAGE_SIZE / 2];
    snprintf(key, sizeof key, "%s.%s", section, name);
    snprintf(place, sizeof place, "%s:%d", r->path, r->line);
    r->ok = settings_add(r->list, key, value, place, r->why);
    return r->ok;
}

bool design_file_read(settings *list, const char *name_or_path, failure *why)
{
    for (unsigned i = 0; i < ALGORITHM_COUNT; i++)
        if (strcasecmp(name_or_path, chains[i].name) == 0)
            return settings_add(list, "miner.algorithm", name_or_path, "--design", why);

    reader r = {list, name_or_path, fopen(name_or_path, "r"), 0, true, why};
    if (r.file == NULL)
        return FAIL(why, EXIT_BAD_INPUT, "%s: %s; give a design file, lyra2rev2 or lyra2rev3",
                    name_or_path, strerror(errno));
    const int bad_line = ini_parse_stream(next_line, &r, take_pair, &r);
    fclose(r.file);
    if (r.ok && bad_line != 0)
        return FAIL(why, EXIT_BAD_INPUT, "%s:%d: not understood; write [section] or key = value",
                    name_or_path, bad_line);
    return r.ok;
}
