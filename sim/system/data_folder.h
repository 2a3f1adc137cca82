/* Where the tool's own files are: hdl/, traces/, sim/rtl/shim.h and sim/rtl/shim.cpp. */
#pragma once

#include "sim/system/files.h"

/* Installed, they are in ../share/lyra2sim beside the executable. In a source tree, they are in a
 * folder above it. $LYRA2SIM_HOME overrides both. */
bool data_folder(file_path *folder, failure *why);
