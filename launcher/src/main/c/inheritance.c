#include "inheritance.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "protocol.h"
#include "support.h"

static bool keeps_error_stream;

void lift_limit(int resource) {
    struct rlimit limit;
    if (getrlimit(resource, &limit) == 0 && limit.rlim_cur != limit.rlim_max) {
        limit.rlim_cur = limit.rlim_max;
        setrlimit(resource, &limit);
    }
}

static void put_identity(struct message *message) {
    put_int(message, getpid());
    put_int(message, getppid());
    put_int(message, getpgrp());
    put_int(message, (int32_t)getuid());
    put_int(message, (int32_t)geteuid());
    put_int(message, (int32_t)getgid());
    put_int(message, (int32_t)getegid());
    int count = getgroups(0, NULL);
    gid_t *groups = resize(NULL, (size_t)count, sizeof *groups);
    count = getgroups(count, groups);
    put_int(message, count);
    for (int i = 0; i < count; i++) {
        put_int(message, (int32_t)groups[i]);
    }
    free(groups);
}

static void put_limits(struct message *message) {
    for (int resource = 0; resource < LIMIT_COUNT; resource++) {
        struct rlimit limit = {RLIM_INFINITY, RLIM_INFINITY};
        getrlimit(resource, &limit);
        put_long(message, (int64_t)limit.rlim_cur);
        put_long(message, (int64_t)limit.rlim_max);
    }
    lift_limit(RLIMIT_NOFILE);
}

static void put_ignored_signals(struct message *message) {
    uint64_t ignored = 0;
    for (int number = 1; number <= LAST_SIGNAL; number++) {
        struct sigaction action;
        if (sigaction(number, NULL, &action) == 0 && action.sa_handler == SIG_IGN) {
            ignored |= UINT64_C(1) << (number - 1);
            signal(number, SIG_DFL);
        }
    }
    put_long(message, (int64_t)ignored);
}

/*
 * Returns the file of a standard descriptor under another number, and leaves only its name behind. That keeps no pipe
 * open, yet "echo >/proc/$$/fd/1" works, and so do our own error messages.
 */
static int take_standard_descriptor(int listing, const char *name, int fd) {
    int copy = fcntl(fd, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    if (copy < 0) {
        return fd;
    }
    struct stat status;
    if (fd == STDERR_FILENO && fstat(fd, &status) == 0 && (S_ISSOCK(status.st_mode) || S_ISREG(status.st_mode))) {
        /* Opening it again by name would fail for a socket, and lose the offset in a file. */
        keeps_error_stream = fcntl(fd, F_SETFD, FD_CLOEXEC) == 0;
        return copy;
    }
    int path = openat(listing, name, O_PATH | O_CLOEXEC);
    if (path < 0 || dup3(path, fd, O_CLOEXEC) < 0) {
        close(fd);
    }
    close(path);
    return copy;
}

void release_error_stream(void) {
    if (keeps_error_stream) {
        close(STDERR_FILENO);
        keeps_error_stream = false;
    }
}

static void put_descriptors(struct message *message) {
    DIR *listing = opendir("/proc/self/fd");
    if (listing == NULL) {
        fail("/proc/self/fd: %s", strerror(errno));
    }
    for (struct dirent *entry; (entry = readdir(listing)) != NULL;) {
        int fd = atoi(entry->d_name);
        /* The front's own descriptors are all close-on-exec, which an inherited one cannot be. */
        if (entry->d_name[0] != '.' && fcntl(fd, F_GETFD) == 0) {
            put_int(message, fd);
            put_fd(message, fd > STDERR_FILENO ? fd : take_standard_descriptor(dirfd(listing), entry->d_name, fd));
        }
    }
    closedir(listing);
}

void hand_over_inheritance(struct message *message, char *const *arguments) {
    put_strings(message, arguments);
    put_strings(message, environ);
    put_identity(message);
    put_int(message, (int32_t)umask(077));
    put_limits(message);
    put_ignored_signals(message);
    /* Unlike ".", this name needs no permission to search the directory. */
    int directory = open("/proc/self/cwd", O_PATH | O_CLOEXEC);
    if (directory < 0) {
        fail("cannot open the working directory: %s", strerror(errno));
    }
    put_fd(message, directory);
    put_descriptors(message);
}
