/* Design files, in INI form. */
#pragma once

#include "sim/designs/settings.h"

/* Adds the settings of a built-in design's name, or of the file at that path. */
bool design_file_read(settings *list, const char *name_or_path, failure *why);
