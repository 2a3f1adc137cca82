#include "sim/system/subprocess.h"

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

/* Without an `input`, which is then -1, it stays in this process's group. */
static bool start(const word_list *words, const char *package, int input, const char *log,
                  pid_t *child, failure *why)
{
    word_list variables = environment_without_make();
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, input >= 0 ? POSIX_SPAWN_SETPGROUP : 0);
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    if (input >= 0)
        posix_spawn_file_actions_adddup2(&files, input, STDIN_FILENO);
    else
        posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, log, O_WRONLY | O_CREAT | O_TRUNC,
                                     0600);
    posix_spawn_file_actions_adddup2(&files, STDOUT_FILENO, STDERR_FILENO);

    const char *name = words->count != 0 ? words->words[0] : "a program";
    const int error =
        words->incomplete || variables.incomplete
            ? ENOMEM
            : posix_spawnp(child, name, &files, &attributes, words->words, variables.words);
    posix_spawn_file_actions_destroy(&files);
    posix_spawnattr_destroy(&attributes);
    word_list_free(&variables);
    if (error == ENOENT)
        return FAIL(why, EXIT_OUTSIDE,
                    "%s is not installed; on Debian or Ubuntu: apt-get install %s", name, package);
    return error == 0 || FAIL(why, EXIT_OUTSIDE, "cannot run %s: %s", name, strerror(error));
}

bool subprocess_run(const word_list *words, const char *log, int *status, failure *why)
{
    pid_t child;
    return start(words, "verilator g++ make", -1, log, &child, why) &&
           subprocess_wait(words->words[0], child, status, why);
}

FILE *subprocess_feed(const word_list *words, const char *package, pid_t *child, failure *why)
{
    int ends[2];
    FILE *input = pipe2(ends, O_CLOEXEC) == 0 ? fdopen(ends[1], "w") : NULL;
    if (input == NULL) {
        failure_set(why, EXIT_OUTSIDE, "cannot make a pipe: %s", strerror(errno));
        return NULL;
    }
    if (!start(words, package, ends[0], "/dev/null", child, why)) {
        fclose(input);
        input = NULL;
    }
    close(ends[0]);
    return input;
}

bool subprocess_wait(const char *name, pid_t child, int *status, failure *why)
{
    int outcome;
    while (waitpid(child, &outcome, 0) < 0)
        if (errno != EINTR)
            return FAIL(why, EXIT_OUTSIDE, "lost track of %s: %s", name, strerror(errno));
    if (WIFSIGNALED(outcome))
        return FAIL(why, EXIT_OUTSIDE, "%s was stopped: %s", name, strsignal(WTERMSIG(outcome)));
    *status = WEXITSTATUS(outcome);
    return true;
}
