/* .NET ignores SIGPIPE before any managed code runs. This runs earlier, and notes the caller's choice for CallerSignals.cs. */
#include <signal.h>
#include <stdlib.h>

__attribute__((constructor)) static void note_ignored_pipe(void)
{
    struct sigaction action;
    if (sigaction(SIGPIPE, NULL, &action) == 0 && action.sa_handler == SIG_IGN)
    {
        setenv("CLITREE_LAUNCH_IGNORED", "PIPE", 1);
    }
}
