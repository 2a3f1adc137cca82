#include "sim/host/header_input.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "sim/text/hex.h"

bool header_input_read(const char *hex_or_path, uint8_t header[HEADER_BYTES], failure *why)
{
    FILE *file = fopen(hex_or_path, "rb");
    if (file == NULL && strpbrk(hex_or_path, "./") != NULL)
        return FAIL(why, EXIT_BAD_INPUT, "%s: %s; give a file or %d hex digits", hex_or_path,
                    strerror(errno), 2 * HEADER_BYTES);
    if (file == NULL)
        return hex_read_bytes(hex_or_path, header, HEADER_BYTES, why);

    char text[4096];
    text[fread(text, 1, sizeof text - 1, file)] = '\0';
    fclose(file);
    return hex_read_bytes(text, header, HEADER_BYTES, why) || FAIL_AT(why, "%s", hex_or_path);
}
