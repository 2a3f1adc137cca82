/* Completion for bash, written from the command tables so that it always matches --help. */
#pragma once

#include "sim/cli/command.h"

void completion_write(const command *const commands[], size_t count, FILE *out);
