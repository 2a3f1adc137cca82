/* The man page, written from the command tables so that it always matches --help. */
#pragma once

#include "sim/cli/command.h"

void manual_page_write(const command *const commands[], size_t count, FILE *out);
