#include "jvm.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/eventfd.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include "identity.h"
#include "keeper.h"
#include "protocol.h"
#include "resources.h"
#include "support.h"

/* The signal with which one thread of the JVM interrupts the system call of another. */
enum { WAKE_UP_SIGNAL = 62 };

enum { END_PATIENCE_MILLIS = 2000 };

bool is_jvm_option(const char *argument) {
    static const char *const tools[] = {"cpusampler", "cputracer", "memtracer", "heapmonitor",
                                        "coverage",   "profile",   "dap",       "inspect"};
    if (strncmp(argument, "--", 2) != 0) {
        return false;
    }
    const char *name = argument + 2;
    size_t length = strcspn(name, ".=");
    for (size_t i = 0; i < sizeof tools / sizeof *tools; i++) {
        if (strlen(tools[i]) == length && strncmp(name, tools[i], length) == 0) {
            return true;
        }
    }
    return length > 0 && name[length] == '.';
}

/* The words are never freed, as the process is about to exec. */
static char **command_line(const char *home, char *mode, char *const *options, size_t count) {
    char **words = resize(NULL, count + 3, sizeof *words);
    words[0] = text_of("%s/lib/tbash-jvm", home);
    words[1] = mode;
    for (size_t i = 0; i < count; i++) {
        words[i + 2] = options[i];
    }
    words[count + 2] = NULL;
    return words;
}

static void close_from(int first) {
    if (syscall(SYS_close_range, first, ~0U, 0) < 0) {
        for (int fd = first, end = (int)sysconf(_SC_OPEN_MAX); fd < end; fd++) {
            close(fd);
        }
    }
}

/* Makes fds[i] descriptor i, and closes all others. */
static void arrange_descriptors(int fds[static JVM_FDS]) {
    for (int i = 0; i < JVM_FDS; i++) {
        fds[i] = require(fcntl(fds[i], F_DUPFD, JVM_FDS), "cannot start the JVM");
    }
    for (int i = 0; i < JVM_FDS; i++) {
        require(dup2(fds[i], i), "cannot start the JVM");
    }
    close_from(JVM_FDS);
}

/*
 * What was meant for the script must not bind the JVM. That includes the signal that a service manager sends to every
 * process of a service: the JVM has the script's traps to run. HotSpot unblocks the signals that it needs.
 */
static void shed_inheritance(void) {
    static const int resources[] = {RLIMIT_CPU, RLIMIT_FSIZE, RLIMIT_DATA, RLIMIT_NPROC, RLIMIT_NOFILE, RLIMIT_AS};
    for (size_t i = 0; i < sizeof resources / sizeof *resources; i++) {
        lift_limit(resources[i]);
    }
    signal(SIGCHLD, SIG_DFL);
    signal(WAKE_UP_SIGNAL, SIG_IGN);
    sigset_t blocked;
    sigfillset(&blocked);
    sigdelset(&blocked, WAKE_UP_SIGNAL);
    sigprocmask(SIG_SETMASK, &blocked, NULL);
    setsid();
}

static int open_owner(const struct jvm *jvm) {
    if (jvm->mode != MODE_RESIDENT) {
        return (int)syscall(SYS_pidfd_open, jvm->owner, 0);
    }
    sigset_t requests;
    sigemptyset(&requests);
    sigaddset(&requests, SIGHUP);
    sigaddset(&requests, SIGINT);
    sigaddset(&requests, SIGTERM);
    return require(signalfd(-1, &requests, 0), "cannot start the JVM: signalfd");
}

static int or_else(int fd, int fallback) {
    return fd >= 0 ? fd : fallback;
}

/* Runs in a child of the front, and returns once a child of its own has become the JVM. */
static void spawn_jvm(const struct jvm *jvm, int connection) {
    static char *const modes[] = {"PRIVATE", "AWAITED", "ATTENDED", "RESIDENT"};
    char **words = command_line(jvm->home, modes[jvm->mode], jvm->options, jvm->option_count);
    shed_inheritance();
    /* Like /dev/null, which may be missing, this is always readable and swallows what is written. */
    int nothing = require(eventfd(1, EFD_NONBLOCK), "cannot start the JVM: eventfd");
    int output = or_else(jvm->output, nothing);
    arrange_descriptors((int[JVM_FDS]){nothing, output, output, connection, or_else(jvm->listener, nothing),
                                       or_else(open_owner(jvm), nothing), or_else(make_secret(), nothing)});
    /*
     * The empty environment keeps out JAVA_TOOL_OPTIONS and its like. The locale lets Java spell any path. With its
     * place taken, LOCPATH can be set while other threads read the environment.
     */
    char *arenas = address_space() > INT64_MAX ? NULL : "MALLOC_ARENA_MAX=2";
    char *environment[] = {"LC_ALL=C.UTF-8", "LOCPATH=", arenas, NULL};
    volatile int error = 0;
    if (require(vfork(), "cannot start the JVM: fork") == 0) {
        /* A client learns the pid of whoever called this last. */
        listen(JVM_LISTENER, SOMAXCONN);
        execve(words[0], words, environment);
        error = errno;
        _exit(EXIT_FAILURE);
    }
    if (error != 0) {
        fail("%s: %s", words[0], strerror(error));
    }
}

int start_jvm(const struct jvm *jvm) {
    int pair[2];
    require(socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, pair), "cannot start the JVM: socketpair");
    bool kept = jvm->mode == MODE_ATTENDED || (getpid() == 1 && jvm->mode != MODE_RESIDENT);
    pid_t child = require(kept ? fork_keeper() : fork(), "cannot start the JVM: fork");
    if (child == 0) {
        /* The front finds out why a start has failed, and is the one to say so. */
        if (jvm->output < 0) {
            silence_failures();
        } else {
            require(dup2(jvm->output, STDERR_FILENO), "cannot start the JVM");
        }
        spawn_jvm(jvm, pair[1]);
        if (kept) {
            close_from(0);
            keep_jvm();
        }
        _exit(EXIT_SUCCESS);
    }
    close(pair[1]);
    close(jvm->listener);
    if (!kept) {
        waitpid(child, NULL, 0);
    }
    return pair[0];
}

static bool await_input(int fd) {
    return poll(&(struct pollfd){fd, POLLIN, 0}, 1, END_PATIENCE_MILLIS) > 0;
}

void await_jvm(int connection) {
    pid_t jvm;
    if (await_input(connection) && recv(connection, &jvm, sizeof jvm, 0) == sizeof jvm) {
        /* The end of the stream comes a little too early: a process leaves its directory after closing its files. */
        int process = (int)syscall(SYS_pidfd_open, jvm, 0);
        await_input(process >= 0 ? process : connection);
    }
}

void exec_polyglot(const char *home, char *const *arguments, size_t count) {
    char **words = command_line(home, "POLYGLOT", arguments, count);
    execv(words[0], words);
    fail("%s: %s", words[0], strerror(errno));
}
