#include "sim/engines/search_team.h"

#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>

/* A slice takes well under a millisecond, which bounds the wait for the last thread. */
enum { SLICE = 512, SLICES_WORTH_A_THREAD = 4 };

struct search_team {
    const chain *algorithm;
    kernel_isa isa;
    unsigned threads;

    /* The search under way, counted from `first` */
    const job *job;
    uint32_t first;
    _Atomic uint64_t next, losers;
};

search_team *search_team_create(const chain *algorithm, kernel_isa isa, unsigned threads)
{
    search_team *team = calloc(1, sizeof *team);
    if (team != NULL) {
        team->algorithm = algorithm;
        team->isa = isa;
        team->threads = threads != 0 && threads <= MAX_THREADS ? threads : processor_count();
    }
    return team;
}

void search_team_destroy(search_team *team)
{
    free(team);
}

/* Slices are taken in order and always finished, so no winner before the best one is missed. */
static void *take_slices(void *context)
{
    search_team *team = context;
    for (;;) {
        const uint64_t from = atomic_fetch_add(&team->next, SLICE);
        uint64_t end = atomic_load(&team->losers);
        if (from >= end)
            return NULL;
        const uint64_t count = end - from < SLICE ? end - from : SLICE;
        const uint64_t losers =
            kernel_search(team->isa, team->algorithm, team->job->header, team->job->target,
                          team->first + (uint32_t)from, count);
        while (losers < count && from + losers < end &&
               !atomic_compare_exchange_weak(&team->losers, &end, from + losers))
            continue;
    }
}

uint64_t search_team_search(void *context, const job *j, uint32_t first, uint64_t count)
{
    search_team *team = context;
    team->job = j;
    team->first = first;
    team->next = 0;
    team->losers = count;

    pthread_t others[MAX_THREADS];
    unsigned started = 0;
    while (started + 1 < team->threads && started + 1 < count / SLICE / SLICES_WORTH_A_THREAD &&
           pthread_create(&others[started], NULL, take_slices, team) == 0)
        started++;
    take_slices(team);
    while (started > 0)
        pthread_join(others[--started], NULL);
    return team->losers;
}
