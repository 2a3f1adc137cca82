/* Spreads a search for the first winning nonce over threads. The answer does not depend on how
 * many there are. */
#pragma once

#include "models/kernels/kernels.h"
#include "models/miner/registers.h"
#include "sim/system/parallel.h"

typedef struct search_team search_team;

/* `threads` is 0 for one on each processor. Returns NULL when out of memory. */
search_team *search_team_create(const chain *algorithm, kernel_isa isa, unsigned threads);
void search_team_destroy(search_team *team);

/* A nonce_searcher's function, for a team as its context. */
uint64_t search_team_search(void *context, const job *j, uint32_t first, uint64_t count);
