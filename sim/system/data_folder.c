#include "sim/system/data_folder.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static bool holds_data(const file_path *folder)
{
    return access(path_of("%s/sim/rtl/shim.cpp", folder->text).text, R_OK) == 0;
}

bool data_folder(file_path *folder, failure *why)
{
    const char *home = getenv("LYRA2SIM_HOME");
    file_path above = {""};
    if (home != NULL && home[0] != '\0') {
        if (realpath(home, folder->text) != NULL && holds_data(folder))
            return true;
    } else if (realpath("/proc/self/exe", above.text) != NULL) {
        for (char *slash; (slash = strrchr(above.text, '/')) != NULL;) {
            *slash = '\0';
            *folder = above;
            if (holds_data(folder))
                return true;
            *folder = path_of("%s/share/lyra2sim", above.text);
            if (holds_data(folder))
                return true;
        }
    }
    return FAIL(why, EXIT_OUTSIDE,
                "cannot find the tool's own files; set LYRA2SIM_HOME to the folder that holds hdl/ "
                "and sim/");
}
