#include "inheritance.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "protocol.h"
#include "resources.h"
#include "support.h"
#include "table.h"

/* Without /proc, only the descriptors below this are found. */
enum { MOST_PROBED = 65536 };

static void put_identity(struct message *message) {
    put_int(message, getpid());
    put_int(message, getppid());
    put_int(message, getpgrp());
    put_int(message, (int32_t)getuid());
    put_int(message, (int32_t)geteuid());
    put_int(message, (int32_t)getgid());
    put_int(message, (int32_t)getegid());
    int count = require(getgroups(0, NULL), "getgroups");
    gid_t *groups = resize(NULL, (size_t)count, sizeof *groups);
    count = require(getgroups(count, groups), "getgroups");
    put_int(message, count);
    for (int i = 0; i < count; i++) {
        put_int(message, (int32_t)groups[i]);
    }
    free(groups);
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

/* Even the process's own record locks are in the way of a lock of the open file description, and so can be found. */
static bool has_record_lock(int fd) {
    struct flock lock = {.l_type = F_WRLCK};
    return fcntl(fd, F_OFD_GETLK, &lock) == 0 && lock.l_type != F_UNLCK;
}

static void put_if_inherited(struct message *message, int fd) {
    /* The front's own descriptors are all close-on-exec, which an inherited one cannot be. */
    if (fcntl(fd, F_GETFD) == 0) {
        put_int(message, fd);
        put_int(message, has_record_lock(fd));
        put_fd(message, fd);
        message->borrowed++;
        hold_inherited(fd);
    }
}

static void put_descriptors(struct message *message) {
    DIR *listing = opendir("/proc/self/fd");
    if (listing == NULL) {
        for (int fd = 0, end = (int)sysconf(_SC_OPEN_MAX); fd < end && fd < MOST_PROBED; fd++) {
            put_if_inherited(message, fd);
        }
        return;
    }
    for (struct dirent *entry; (entry = readdir(listing)) != NULL;) {
        if (entry->d_name[0] != '.') {
            put_if_inherited(message, atoi(entry->d_name));
        }
    }
    closedir(listing);
}

void hand_over_inheritance(struct message *message, char *const *arguments) {
    put_strings(message, arguments);
    put_strings(message, environ);
    put_identity(message);
    mode_t mask = umask(0);
    umask(mask);
    put_int(message, (int32_t)mask);
    put_limits(message);
    fit_file_limit(RLIM_INFINITY);
    put_ignored_signals(message);
    put_descriptors(message);
    int directory = open(".", O_PATH | O_CLOEXEC);
    /* The second name needs no permission to search the directory. */
    put_fd(message, require(directory >= 0 ? directory : open("/proc/self/cwd", O_PATH | O_CLOEXEC),
                            "cannot open the working directory"));
}
