#include "events.h"

#include <signal.h>
#include <string.h>
#include <sys/signalfd.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "protocol.h"

enum { BATCH = 64 };

static size_t reap(struct event *events) {
    size_t count = 0;
    while (count < BATCH) {
        int status;
        pid_t pid = waitpid(-1, &status, WNOHANG | WUNTRACED | WCONTINUED);
        if (pid <= 0) {
            break;
        }
        events[count++] = (struct event){EVENT_CHILD, pid, status};
    }
    return count;
}

bool report_events(int signals, int socket) {
    /* Children are collected first and reported last, so a signal is always seen before the end of its sender. */
    struct event children[BATCH];
    size_t child_count = reap(children);
    bool more = child_count == BATCH;

    struct signalfd_siginfo received[BATCH];
    struct event events[2 * BATCH];
    size_t count = 0;
    ssize_t size = read(signals, received, sizeof received);
    for (ssize_t i = 0; i < size / (ssize_t)sizeof *received; i++) {
        const struct signalfd_siginfo *info = &received[i];
        more |= info->ssi_signo == SIGCHLD;
        if (info->ssi_signo != SIGCHLD || info->ssi_code == SI_USER) {
            /* The kernel sends SIGALRM to the one process that inherited a timer. */
            bool terminal = info->ssi_code == SI_KERNEL && info->ssi_signo != SIGALRM;
            events[count++] = (struct event){terminal ? EVENT_TERMINAL_SIGNAL : EVENT_SIGNAL, (int32_t)info->ssi_pid,
                                             (int32_t)info->ssi_signo};
        }
    }
    memcpy(events + count, children, child_count * sizeof *children);
    count += child_count;
    if (count > 0) {
        send(socket, events, count * sizeof *events, MSG_NOSIGNAL);
    }
    return more;
}
