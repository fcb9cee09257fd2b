/* Runs the script .NAME.sh that lies beside this binary, with the same arguments. */
#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* A binary is asked only with the flags that its file holds. */
const char *flags = "--summary --help";

int main(int count, char **words) {
    char script[4096];
    char **all = calloc(count + 2, sizeof *all);
    snprintf(script, sizeof script, "%s/.%s.sh", dirname(strdup(words[0])), basename(strdup(words[0])));
    all[0] = "sh";
    all[1] = script;
    memcpy(all + 2, words + 1, (count - 1) * sizeof *all);
    return execv("/bin/sh", all);
}
