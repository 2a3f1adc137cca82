/* Commands for a user to paste into a shell. */
#pragma once

/* Returned by value so that it can stand in an argument list. */
typedef struct {
    char text[1 << 14];
} command_line;

/* `words` ends with NULL. Each is quoted if it needs to be. A line that is too long ends in "...".
 */
command_line shell_words(const char *const words[]);
void shell_words_add(command_line *line, const char *word);
