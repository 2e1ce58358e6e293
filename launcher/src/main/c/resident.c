#include "resident.h"

#include <dirent.h>
#include <fcntl.h>
#include <inttypes.h>
#include <poll.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "identity.h"
#include "jvm.h"
#include "protocol.h"
#include "rendezvous.h"
#include "support.h"

enum { STOP_PATIENCE_MILLIS = 10000 };

static char *folder_path(void) {
    const char *base = getenv("XDG_RUNTIME_DIR");
    return text_of("%s/tbash-%u", base != NULL && base[0] == '/' ? base : "/tmp", geteuid());
}

static int open_private_folder(const char *path) {
    int fd = open(path, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
    struct stat status;
    if (fd >= 0 && (fstat(fd, &status) < 0 || status.st_uid != geteuid() || (status.st_mode & 077) != 0)) {
        close(fd);
        return -1;
    }
    return fd;
}

/*
 * A server keeps the hard limits, processors and priority of the front that started it, and they must not bind other
 * scripts. Nor can two seccomp filters be compared, so they count as the same only within one control group.
 */
static uint64_t with_constraints(uint64_t key) {
    cpu_set_t processors;
    if (sched_getaffinity(0, sizeof processors, &processors) == 0) {
        key = digest(key, &processors, sizeof processors);
    }
    int priority[] = {getpriority(PRIO_PROCESS, 0), sched_getscheduler(0)};
    key = digest(key, priority, sizeof priority);
    if (prctl(PR_GET_SECCOMP) > 0) {
        char groups[4096];
        read_text(AT_FDCWD, "/proc/self/cgroup", groups, sizeof groups);
        key = digest(key, groups, strlen(groups));
    }
    for (int resource = 0; resource < LIMIT_COUNT; resource++) {
        struct rlimit limit = {0};
        getrlimit(resource, &limit);
        key = digest(key, &limit.rlim_max, sizeof limit.rlim_max);
    }
    return key;
}

/* The lock on the folder lets only one of the fronts that race start the server. */
static int start_server(const char *home, int folder, const char *path) {
    if (flock(folder, LOCK_EX) < 0) {
        return -1;
    }
    int connection = connect_to(path);
    if (connection >= 0) {
        connection = introduce(connection);
    } else {
        unlink(path);
        int listener = listen_at(path);
        if (listener >= 0) {
            connection =
                start_jvm(&(struct jvm){.home = home, .listener = listener, .mode = MODE_RESIDENT, .output = -1});
        }
    }
    flock(folder, LOCK_UN);
    return connection;
}

int connect_to_resident(const char *home, uint64_t key) {
    struct rlimit time;
    if (getrlimit(RLIMIT_CPU, &time) < 0 || time.rlim_max != RLIM_INFINITY) {
        /* A server would be charged for all its scripts together, and be killed. */
        return -1;
    }
    char *directory = folder_path();
    char *path = text_of("%s/%016" PRIx64, directory, with_constraints(key));
    int folder = open_private_folder(directory);
    if (folder < 0) {
        mode_t mask = umask(0);
        mkdir(directory, 0700);
        umask(mask);
        folder = open_private_folder(directory);
    }
    int connection = -1;
    if (folder >= 0) {
        connection = introduce(connect_to(path));
        /* A server that process 1 started would be its child, even after exec. */
        if (connection < 0 && getpid() != 1) {
            connection = start_server(home, folder, path);
        }
        close(folder);
    }
    free(path);
    free(directory);
    return connection;
}

static bool visit(const char *path, bool stop) {
    int connection = connect_to(path);
    pid_t server = connection < 0 ? 0 : trusted_peer(connection);
    if (server > 0) {
        if (stop && kill(server, SIGKILL) == 0) {
            poll(&(struct pollfd){connection, POLLRDHUP, 0}, 1, STOP_PATIENCE_MILLIS);
            unlink(path);
        }
        printf("%s %d %s\n", stop ? "stopped" : "running", server, path);
    }
    close(connection);
    return server > 0;
}

int visit_residents(bool stop) {
    char *directory = folder_path();
    int folder = open_private_folder(directory);
    DIR *listing = folder >= 0 && flock(folder, LOCK_EX) == 0 ? fdopendir(folder) : NULL;
    int count = 0;
    if (listing != NULL) {
        for (struct dirent *entry; (entry = readdir(listing)) != NULL;) {
            char *path = text_of("%s/%s", directory, entry->d_name);
            count += visit(path, stop);
            free(path);
        }
        closedir(listing);
    }
    free(directory);
    return count;
}
