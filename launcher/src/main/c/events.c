#include "events.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/signalfd.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "protocol.h"
#include "support.h"
#include "table.h"

/* A batch is sent whole or not at all. */
enum { BATCH = 64 };

static struct event *unsent;
static size_t unsent_count;

static void add(struct event event) {
    unsent = resize(unsent, unsent_count + 1, sizeof *unsent);
    unsent[unsent_count++] = event;
}

bool has_unsent_events(void) {
    return unsent_count > 0;
}

void forget_unsent_events(void) {
    unsent_count = 0;
}

void send_events(void) {
    while (unsent_count > 0) {
        size_t count = unsent_count < BATCH ? unsent_count : BATCH;
        if (send(own_fds[EVENTS], unsent, count * sizeof *unsent, MSG_NOSIGNAL | MSG_DONTWAIT) < 0) {
            if (errno == EAGAIN || errno == ENOBUFS || errno == ENOMEM) {
                return;
            }
            if (errno != EPIPE && errno != ECONNRESET) {
                fail("cannot reach the JVM: send: %s", strerror(errno));
            }
        }
        unsent_count -= count;
        memmove(unsent, unsent + count, unsent_count * sizeof *unsent);
    }
}

void wake_reader(void) {
    add((struct event){EVENT_NOTHING, 0, 0});
    send_events();
}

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

/* Tells whether there was a SIGCHLD. */
static bool add_signals(void) {
    struct signalfd_siginfo received[BATCH];
    bool child = false;
    ssize_t size = read(own_fds[SIGNALS], received, sizeof received);
    for (ssize_t i = 0; i < size / (ssize_t)sizeof *received; i++) {
        const struct signalfd_siginfo *info = &received[i];
        child |= info->ssi_signo == SIGCHLD;
        if (info->ssi_signo != SIGCHLD || info->ssi_code == SI_USER) {
            /* The kernel sends SIGALRM to the one process that inherited a timer. */
            bool terminal = info->ssi_code == SI_KERNEL && info->ssi_signo != SIGALRM;
            add((struct event){terminal ? EVENT_TERMINAL_SIGNAL : EVENT_SIGNAL, (int32_t)info->ssi_pid,
                               (int32_t)info->ssi_signo});
        }
    }
    return child;
}

void report_events(void) {
    /* Children are collected first and reported last, so a signal is always seen before the end of its sender. */
    struct event children[BATCH];
    size_t count = reap(children);
    do {
        bool more = add_signals() || count == BATCH;
        for (size_t i = 0; i < count; i++) {
            add(children[i]);
        }
        send_events();
        count = more ? reap(children) : 0;
    } while (count > 0);
}

void drop_files(void) {
    int32_t ids[BATCH];
    ssize_t size;
    do {
        size = recv(own_fds[EVENTS], ids, sizeof ids, MSG_DONTWAIT);
        for (ssize_t i = 0; i < size / (ssize_t)sizeof *ids; i++) {
            drop_file(abs(ids[i]));
            if (ids[i] < 0) {
                add((struct event){EVENT_DROPPED, 0, -ids[i]});
            }
        }
    } while (size == sizeof ids);
    send_events();
}
