#include <stdlib.h>

#include "sim/system/files.h"
#include "tests/support/suite.h"
#include "tests/support/tool.h"

/* One core is the quickest thing to build. */
#define BUILD "lyra2sim schedule --engine rtl --summary --hdl 'my hdl'"

static void use_own_cache(void)
{
    unsetenv("LYRA2SIM_CACHE");
    setenv("XDG_CACHE_HOME", path_of("%s/my cache", scratch_folder()).text, true);
    ck_assert_int_eq(shell("cp -r \"$LYRA2SIM_SOURCE/hdl\" 'my hdl' && mkdir bin").status, 0);
}

static bool builds(const char *prefix)
{
    const outputs run = shell("%s " BUILD, prefix);
    ck_assert_msg(run.status == EXIT_DONE, "%.1500s", run.err);
    ck_assert_contains(run.out, "68 cycles per hash");
    return strstr(run.err, "Verilating") != NULL;
}

START_TEST(it_builds_once_and_again_for_an_edit_or_a_new_verilator)
{
    use_own_cache();
    const outputs both = shell("(" BUILD " & " BUILD
                               "; wait) >out 2>&1; grep -c Verilating out; grep -c 'per hash' out");
    ck_assert_str_eq(both.out, "1\n2\n");
    ck_assert(!builds("touch my*hdl/*/*.sv &&"));
    ck_assert(builds("echo '// edited' >>'my hdl/cores/lyra2_core.sv' &&"));

    scratch_text("bin/verilator",
                 "#!/bin/sh\n[ \"$1\" = --version ] && echo Verilator 5.999 && exit\n"
                 "PATH=${PATH#*:} exec verilator \"$@\"\n");
    ck_assert(builds("chmod +x bin/* && PATH=$PWD/bin:$PATH"));
    ck_assert(!builds(""));

    json_t *list = shell_json(EXIT_DONE, "lyra2sim cache --json");
    ck_assert_contains(text_at(list, "folder"), "my cache/lyra2sim");
    ck_assert_contains(shell("lyra2sim cache").out, "lyra2_core for lyra2");
    ck_assert_str_eq(
        shell("cd my*cache/lyra2sim && touch mine && lyra2sim cache --clear >&2 && ls").out,
        "mine\n");
}

/* This make leaves half a library, and then kills the tool outright. */
START_TEST(an_interrupted_build_leaves_nothing_that_is_used)
{
    use_own_cache();
    scratch_text("bin/make", "#!/bin/sh\necho half >\"$2/joined.so\"\nkill -KILL $PPID\n");
    ck_assert_int_eq(shell("chmod +x bin/* && TMPDIR=$PWD PATH=$PWD/bin:$PATH " BUILD).status,
                     128 + 9);
    ck_assert(builds(""));
}

START_TEST(only_the_rtl_needs_verilator)
{
    const outputs run = shell("PATH=${PATH%%%%:*} lyra2sim cosim");
    ck_assert_int_eq(run.status, EXIT_OUTSIDE);
    ck_assert_contains(run.err, "apt-get install verilator");
    ck_assert_int_eq(shell("PATH=${PATH%%%%:*} lyra2sim run --engine model").status, EXIT_DONE);
}

const char *add_tests(TCase *tests)
{
    tcase_add_test(tests, it_builds_once_and_again_for_an_edit_or_a_new_verilator);
    tcase_add_test(tests, an_interrupted_build_leaves_nothing_that_is_used);
    tcase_add_test(tests, only_the_rtl_needs_verilator);
    return "RTL cache";
}
