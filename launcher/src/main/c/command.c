#include "command.h"

#include <elf.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "jvm.h"
#include "keeper.h"
#include "protocol.h"
#include "resources.h"
#include "support.h"
#include "table.h"
#include "terminal.h"

enum { STATUS_NOT_EXECUTABLE = 126, STATUS_NOT_FOUND = 127 };

struct command {
    char *path;
    char **arguments;
    char **environment;
    int32_t umask;
    uint64_t ignored_signals;
    pid_t group;
    bool foreground;
    struct limits limits;
    int32_t directory;
};

static int32_t own_umask = -1;

int adopt_state(struct message *request) {
    int32_t mask = get_int(request);
    if (mask != own_umask) {
        own_umask = mask;
        umask((mode_t)mask);
    }
    struct limits limits;
    get_limits(request, &limits);
    adopt_limits(&limits);
    adopt_directory(request);
    return adopt_descriptors(request) ? 0 : -EMFILE;
}

static void parse(struct command *command, struct message *request) {
    command->path = get_string(request);
    command->arguments = get_strings(request);
    command->environment = get_strings(request);
    command->umask = get_int(request);
    command->ignored_signals = (uint64_t)get_long(request);
    command->group = get_int(request);
    command->foreground = get_int(request) != 0;
    get_limits(request, &command->limits);
    command->directory = get_int(request);
}

static void release(struct command *command) {
    free(command->arguments);
    free(command->environment);
}

/* After "chmod 0 ." the directory cannot be entered, but whoever is in it can still run commands. */
static bool enter(int directory) {
    struct stat wanted, current;
    if (directory == -1) {
        errno = EACCES;
        return false;
    }
    return directory == AT_FDCWD || fchdir(directory) == 0 ||
           (fstat(directory, &wanted) == 0 && fstatat(AT_FDCWD, "", &current, AT_EMPTY_PATH) == 0 &&
            wanted.st_dev == current.st_dev && wanted.st_ino == current.st_ino);
}

static void set_dispositions(uint64_t signals, sighandler_t disposition) {
    for (int number = 1; signals != 0; number++, signals >>= 1) {
        if (signals & 1) {
            signal(number, disposition);
        }
    }
}

/* Returns only on failure, with errno set. */
static void become(const struct command *command, const sigset_t *mask) {
    if (!impose_limits(&command->limits)) {
        return;
    }
    if (command->umask != own_umask) {
        umask((mode_t)command->umask);
    }
    set_dispositions(command->ignored_signals, SIG_IGN);
    sigprocmask(SIG_SETMASK, mask, NULL);
    execve(command->path, command->arguments, command->environment);
}

/* Adds the descriptors that wait in a socket to those of the request. */
static void open_envelope(struct message *request, int envelope) {
    static struct message contents;
    message_receive(envelope, &contents);
    for (size_t i = 0; i < contents.fd_count; i++) {
        put_fd(request, contents.fds[i]);
    }
    contents.fd_count = 0;
}

/* This runs after vfork. It may allocate, as the front has no other thread, and the front frees the plan. */
static bool prepare_child(const struct command *command, struct message *request, struct plan *plan) {
    if (command->group != SHELL_GROUP && setpgid(0, command->group) < 0) {
        return false;
    }
    if (command->foreground) {
        set_foreground_group(getpgrp());
    }
    int32_t envelope = get_int(request);
    if (envelope != 0) {
        open_envelope(request, resolve(request, envelope));
    }
    errno = EMFILE;
    return read_plan(plan, request) && enter(resolve(request, command->directory)) && arrange_for_command(plan);
}

static pid_t start(const struct command *command, struct message *request, struct plan *plan, const sigset_t *mask) {
    volatile int error = 0;
    pid_t pid = vfork();
    if (pid == 0) {
        if (prepare_child(command, request, plan)) {
            become(command, mask);
        }
        error = errno;
        _exit(STATUS_NOT_FOUND);
    }
    if (pid < 0) {
        return -errno;
    }
    if (error != 0) {
        waitpid(pid, NULL, 0);
        if (command->foreground && foreground_group() == pid) {
            set_foreground_group(getpgrp());
        }
        return -error;
    }
    return pid;
}

pid_t spawn_command(struct message *request, const sigset_t *mask) {
    struct command command;
    parse(&command, request);
    struct plan plan = {0};
    size_t own_count = request->fd_count;
    pid_t pid = start(&command, request, &plan, mask);
    request->fd_count = own_count;
    free_plan(&plan);
    release(&command);
    return pid;
}

/* Only a program that looks sure to start is worth giving up the JVM for, which would deal with its failure. */
static bool is_startable(const char *program, bool may_be_script) {
    char head[256];
    if (faccessat(AT_FDCWD, program, X_OK, AT_EACCESS) < 0) {
        return false;
    }
    read_text(AT_FDCWD, program, head, sizeof head);
    if (!may_be_script || strncmp(head, "#!", 2) != 0) {
        return strncmp(head, ELFMAG, SELFMAG) == 0;
    }
    char *interpreter = head + 2 + strspn(head + 2, " \t");
    interpreter[strcspn(interpreter, " \t\n")] = '\0';
    return is_startable(interpreter, false);
}

/* Tells whether the shell in the JVM is gone. */
static bool dismiss_jvm(bool outlive_jvm) {
    if (dismiss_keeper()) {
        return true;
    }
    if (outlive_jvm) {
        shutdown(own_fds[REQUESTS], SHUT_WR);
        await_jvm(own_fds[REQUESTS]);
    }
    return outlive_jvm;
}

int exec_command(struct message *request, const sigset_t *mask, bool outlive_jvm) {
    struct command command;
    parse(&command, request);
    bool entered = enter(resolve(request, command.directory));
    outlive_jvm &= get_int(request) == 0;
    bool alone = entered && (outlive_jvm || has_keeper()) && is_startable(command.path, true) &&
                 dismiss_jvm(outlive_jvm);
    if (entered) {
        become(&command, mask);
    }
    int error = errno;
    if (alone) {
        dprintf(STDERR_FILENO, "tbash: %s: %s\n", command.path, strerror(error));
        _exit(error == ENOENT ? STATUS_NOT_FOUND : STATUS_NOT_EXECUTABLE);
    }
    sigset_t all;
    sigfillset(&all);
    sigprocmask(SIG_SETMASK, &all, NULL);
    set_dispositions(command.ignored_signals, SIG_DFL);
    recover_limits();
    release(&command);
    return -error;
}
