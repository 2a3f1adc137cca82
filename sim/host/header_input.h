/* A block header as a user gives it. */
#pragma once

#include "models/golden/words.h"
#include "sim/text/failure.h"

/* From its hex, or from the file at that path. */
bool header_input_read(const char *hex_or_path, uint8_t header[HEADER_BYTES], failure *why);
