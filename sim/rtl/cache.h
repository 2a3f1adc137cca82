/* Where Verilated RTL is kept. An entry is a few files that share a key, the hash of all that went
 * into them: KEY.so, KEY.txt to describe it, KEY.log and KEY.lock. Files appear whole or not at
 * all, so an interrupted build leaves nothing that could be loaded. */
#pragma once

#include <stdint.h>
#include <time.h>

#include "sim/system/files.h"
#include "sim/text/word_list.h"

enum { CACHE_KEY_DIGITS = 24 };

typedef struct {
    char text[CACHE_KEY_DIGITS + 1];
} cache_key;

/* $LYRA2SIM_CACHE, or lyra2sim in $XDG_CACHE_HOME or ~/.cache. It is created if need be. */
bool cache_folder(file_path *folder, failure *why);

/* Of these words, and of the names and contents of these files, wherever they lie. */
bool cache_key_of(const word_list *words, const word_list *files, cache_key *key, failure *why);

/* Waits until no other process builds this entry. Returns a descriptor to close, or -1 where the
 * file system has no locks; two builds at once are then wasteful, but still safe. */
int cache_lock(const file_path *folder, const cache_key *key);

typedef struct {
    cache_key key;
    char description[256];
    uint64_t bytes;
    time_t built;
} cache_entry;

/* Oldest first. The caller frees `*entries`. */
bool cache_list(const file_path *folder, cache_entry **entries, size_t *count, failure *why);

/* Removes the cache's own files, and no others. */
bool cache_clear(const file_path *folder, uint64_t *bytes, failure *why);
