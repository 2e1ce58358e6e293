#include "command.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "inheritance.h"
#include "protocol.h"
#include "support.h"
#include "terminal.h"

struct command {
    char *path;
    char **arguments;
    char **environment;
    mode_t umask;
    uint64_t ignored_signals;
    pid_t group;
    bool foreground;
    uint32_t limited_resources;
    struct rlimit limits[LIMIT_COUNT];
    int directory;
    /* sources[i] becomes descriptor targets[i]. Any further sources have no target, and must only survive. */
    int *targets;
    size_t target_count;
    int *sources;
    size_t source_count;
};

/* Fails if some descriptors did not arrive, because the front has no room for them. */
static bool parse(struct command *command, struct message *request, size_t spare_sources) {
    command->path = get_string(request);
    command->arguments = get_strings(request);
    command->environment = get_strings(request);
    command->umask = (mode_t)get_int(request);
    command->ignored_signals = (uint64_t)get_long(request);
    command->group = get_int(request);
    command->foreground = get_int(request) != 0;
    command->limited_resources = (uint32_t)get_int(request);
    for (int resource = 0; resource < LIMIT_COUNT; resource++) {
        if (command->limited_resources >> resource & 1) {
            command->limits[resource].rlim_cur = (rlim_t)get_long(request);
            command->limits[resource].rlim_max = (rlim_t)get_long(request);
        }
    }
    size_t count = (uint32_t)get_int(request);
    command->target_count = count;
    command->source_count = count + spare_sources;
    command->targets = resize(NULL, count, sizeof(int));
    command->sources = resize(NULL, command->source_count, sizeof(int));
    if (request->fd_count != count + 1) {
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        command->targets[i] = get_int(request);
        command->sources[i] = request->fds[i];
    }
    command->directory = request->fds[count];
    return true;
}

static void release(struct command *command) {
    free(command->arguments);
    free(command->environment);
    free(command->targets);
    free(command->sources);
}

/* After "chmod 0 ." the directory cannot be entered, but whoever is in it can still run commands. */
static bool enter(int directory) {
    struct stat wanted, current;
    return fchdir(directory) == 0 ||
           (fstat(directory, &wanted) == 0 && fstatat(AT_FDCWD, "", &current, AT_EMPTY_PATH) == 0 &&
            wanted.st_dev == current.st_dev && wanted.st_ino == current.st_ino);
}

/* Keeps `sources` up to date throughout, so that they are always exactly the descriptors in use. */
static bool place_descriptor(struct command *command, size_t index) {
    int target = command->targets[index];
    if (command->sources[index] == target) {
        return fcntl(target, F_SETFD, 0) == 0;
    }
    for (size_t other = index + 1; other < command->source_count; other++) {
        if (command->sources[other] == target) {
            int moved = fcntl(target, F_DUPFD_CLOEXEC, 0);
            if (moved < 0) {
                return false;
            }
            command->sources[other] = moved;
        }
    }
    if (dup2(command->sources[index], target) < 0) {
        return false;
    }
    close(command->sources[index]);
    command->sources[index] = target;
    return true;
}

static void set_dispositions(uint64_t signals, sighandler_t disposition) {
    for (int number = 1; signals != 0; number++, signals >>= 1) {
        if (signals & 1) {
            signal(number, disposition);
        }
    }
}

/* Returns only on failure, with errno set. This runs after vfork, so it allocates nothing. */
static void become(struct command *command, const sigset_t *mask) {
    if (command->group != SHELL_GROUP && setpgid(0, command->group) < 0) {
        return;
    }
    if (command->foreground) {
        set_foreground_group(getpgrp());
    }
    if (!enter(command->directory)) {
        return;
    }
    for (size_t i = 0; i < command->target_count; i++) {
        if (!place_descriptor(command, i)) {
            return;
        }
    }
    for (int resource = 0; resource < LIMIT_COUNT; resource++) {
        if ((command->limited_resources >> resource & 1) && setrlimit(resource, &command->limits[resource]) < 0) {
            return;
        }
    }
    umask(command->umask);
    set_dispositions(command->ignored_signals, SIG_IGN);
    sigprocmask(SIG_SETMASK, mask, NULL);
    execve(command->path, command->arguments, command->environment);
}

static pid_t start(struct command *command, const sigset_t *mask) {
    volatile int error = 0;
    pid_t pid = vfork();
    if (pid == 0) {
        become(command, mask);
        error = errno;
        _exit(127);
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
    pid_t pid = parse(&command, request, 0) ? start(&command, mask) : -EMFILE;
    release(&command);
    return pid;
}

static void undo_become(const struct command *command) {
    sigset_t all;
    sigfillset(&all);
    sigprocmask(SIG_SETMASK, &all, NULL);
    set_dispositions(command->ignored_signals, SIG_DFL);
    lift_limit(RLIMIT_NOFILE);
    for (size_t i = 0; i < command->target_count; i++) {
        close(command->sources[i]);
    }
}

int exec_command(struct message *request, const sigset_t *mask, int *own, size_t own_count) {
    struct command command;
    int error = EMFILE;
    /* The directory has to survive as well, to be closed by its right number. */
    if (parse(&command, request, own_count + 1)) {
        int *survivors = command.sources + command.target_count;
        memcpy(survivors, own, own_count * sizeof *own);
        survivors[own_count] = command.directory;
        request->fd_count = 0;
        become(&command, mask);
        error = errno;
        undo_become(&command);
        memcpy(own, survivors, own_count * sizeof *own);
        close(survivors[own_count]);
    }
    release(&command);
    return -error;
}
