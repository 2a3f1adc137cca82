#include "sim/rtl/runtime_objects.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "models/golden/words.h"

static const char *const objects[] = {"verilated.o",       "verilated_threads.o",
                                      "verilated_dpi.o",   "verilated_vcd_c.o",
                                      "verilated_fst_c.o", "verilated_cov.o"};

static bool copy_missing(const file_path *from, const file_path *to, failure *why)
{
    for (size_t i = 0; i < COUNT(objects); i++) {
        const file_path source = path_of("%s%s", from->text, objects[i]);
        const file_path copy = path_of("%s%s", to->text, objects[i]);
        if (access(source.text, R_OK) == 0 && access(copy.text, F_OK) != 0 &&
            !file_copy(source.text, copy.text, why))
            return false;
    }
    return true;
}

/* Verilator writes its switches as lines like "VM_TRACE = 0". */
static bool add_switches(word_list *words, const file_path *build, failure *why)
{
    size_t size;
    char *text = file_read(path_of("%s/Vtop_classes.mk", build->text).text, &size, why);
    if (text == NULL)
        return false;
    char *rest;
    for (char *line = strtok_r(text, "\n", &rest); line != NULL; line = strtok_r(NULL, "\n", &rest))
        if (strncmp(line, "VM_", 3) == 0 && strstr(line, " = ") && !strstr(line, "PARALLEL"))
            word_list_add(words, "%s", line);
    free(text);
    return true;
}

bool runtime_objects_fetch(runtime_objects *runtime, const file_path *cache, const file_path *build,
                           const word_list *toolchain, failure *why)
{
    word_list words = {0};
    word_list_extend(&words, toolchain);
    const bool ok = add_switches(&words, build, why) &&
                    cache_key_of(&words, &(word_list){0}, &runtime->key, why);
    word_list_free(&words);

    const file_path kept = path_of("%s/%s.", cache->text, runtime->key.text);
    const file_path built = path_of("%s/", build->text);
    return ok && copy_missing(&kept, &built, why);
}

bool runtime_objects_keep(const runtime_objects *runtime, const file_path *cache,
                          const file_path *build, failure *why)
{
    static const char description[] = "Verilator's run-time library";
    const file_path kept = path_of("%s/%s.", cache->text, runtime->key.text);
    const file_path built = path_of("%s/", build->text);
    return copy_missing(&built, &kept, why) &&
           file_write(path_of("%stxt", kept.text).text, description, strlen(description), why);
}
