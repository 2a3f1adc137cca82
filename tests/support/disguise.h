/* Text as different people and programs would have saved it, chosen from a seed. */
#pragma once

#include <stdint.h>
#include <stdio.h>

typedef struct {
    unsigned short state[3];
} chance;

chance chance_from(int seed);
unsigned chance_below(chance *c, unsigned limit);
void chance_fill(chance *c, uint8_t *bytes, size_t size);
const char *chance_pick(chance *c, const char *const choices[], size_t count);

#define PICK(c, ...)                                                                               \
    chance_pick(c, (const char *const[]){__VA_ARGS__},                                             \
                sizeof((const char *const[]){__VA_ARGS__}) / sizeof(const char *))

/* Nothing, or some kind of horizontal space. */
const char *any_space(chance *c);

void put_in_any_case(chance *c, const char *text, FILE *out);

/* Saves UTF-8 text as a scratch file in some encoding, with some kind of line break. */
const char *save_disguised(chance *c, const char *name, const char *text);

/* Overwrites, removes or repeats a few bytes in place, and returns the new size. */
size_t damage(chance *c, char *bytes, size_t size);
