/* Turns RTL into a shared object in the cache, unless it is there already. */
#pragma once

#include "sim/rtl/cache.h"

/* Starts zeroed. */
typedef struct {
    char description[256]; /* for the notice, and for the cache's list */
    const char *top;
    word_list sources;  /* in the order in which Verilator is to read them */
    word_list included; /* other files that the result depends on */
    word_list flags;    /* for Verilator */
    word_list rules;    /* lines of a Verilator configuration file */
    void (*notice)(const char *format, ...);
} rtl_recipe;

void rtl_recipe_free(rtl_recipe *recipe);

/* RTL that Verilator refuses is EXIT_BAD_INPUT, with its first error and the path of its log. */
bool rtl_build(const rtl_recipe *recipe, file_path *library, failure *why);
