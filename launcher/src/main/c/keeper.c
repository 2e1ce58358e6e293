#include "keeper.h"

#include <errno.h>
#include <signal.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

static pid_t keeper;

pid_t fork_keeper(void) {
    keeper = (pid_t)syscall(SYS_clone, 0, 0, 0, 0, 0);
    return keeper;
}

void keep_jvm(void) {
    prctl(PR_SET_NAME, "tbash-jvm");
    (void)!chdir("/");
    int status = 0;
    TEMP_FAILURE_RETRY(wait(&status));
    _exit(WIFSIGNALED(status) ? WTERMSIG(status) : 0);
}

int await_keeper(void) {
    int status = 0;
    if (keeper > 0) {
        TEMP_FAILURE_RETRY(waitpid(keeper, &status, (int)__WCLONE));
        keeper = 0;
    }
    return WEXITSTATUS(status);
}

bool has_keeper(void) {
    return keeper > 0;
}

bool dismiss_keeper(void) {
    siginfo_t child;
    /* Every job and nested shell is a child of process 1, or descends from one. */
    if (keeper <= 0 || getpid() != 1 || waitid(P_ALL, 0, &child, WEXITED | WNOHANG | WNOWAIT) == 0 ||
        killpg(keeper, SIGKILL) < 0) {
        return false;
    }
    while (waitpid(-keeper, NULL, __WALL) > 0) {
    }
    keeper = 0;
    /* The program must not hear of these two. */
    sigset_t news;
    sigemptyset(&news);
    sigaddset(&news, SIGCHLD);
    sigtimedwait(&news, NULL, &(struct timespec){0});
    return true;
}
