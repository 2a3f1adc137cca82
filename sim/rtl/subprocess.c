#include "sim/rtl/subprocess.h"

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* A make that runs this tool must not steer the make that this tool runs. */
static word_list environment_without_make(void)
{
    word_list variables = {0};
    word_list_add(&variables, "LC_ALL=C");
    for (char **variable = environ; *variable != NULL; variable++)
        if (strncmp(*variable, "MAKE", 4) != 0 && strncmp(*variable, "MFLAGS=", 7) != 0 &&
            strstr(*variable, "FLAGS=") == NULL && strncmp(*variable, "LC_ALL=", 7) != 0)
            word_list_add(&variables, "%s", *variable);
    return variables;
}

static int start(const word_list *words, const char *log, pid_t *child)
{
    word_list variables = environment_without_make();
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, log, O_WRONLY | O_CREAT | O_TRUNC,
                                     0600);
    posix_spawn_file_actions_adddup2(&files, STDOUT_FILENO, STDERR_FILENO);
    const int error =
        words->incomplete || variables.incomplete
            ? ENOMEM
            : posix_spawnp(child, words->words[0], &files, NULL, words->words, variables.words);
    posix_spawn_file_actions_destroy(&files);
    word_list_free(&variables);
    return error;
}

bool subprocess_run(const word_list *words, const char *log, int *status, failure *why)
{
    const char *name = words->count != 0 ? words->words[0] : "a program";
    pid_t child;
    const int error = start(words, log, &child);
    if (error == ENOENT)
        return FAIL(why, EXIT_OUTSIDE,
                    "%s is not installed; on Debian or Ubuntu: apt-get install verilator g++ make",
                    name);
    if (error != 0)
        return FAIL(why, EXIT_OUTSIDE, "cannot run %s: %s", name, strerror(error));

    int outcome;
    while (waitpid(child, &outcome, 0) < 0)
        if (errno != EINTR)
            return FAIL(why, EXIT_OUTSIDE, "lost track of %s: %s", name, strerror(errno));
    if (WIFSIGNALED(outcome))
        return FAIL(why, EXIT_OUTSIDE, "%s was stopped: %s", name, strsignal(WTERMSIG(outcome)));
    *status = WEXITSTATUS(outcome);
    return true;
}
