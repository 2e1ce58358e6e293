#include "home.h"

#include <fcntl.h>
#include <linux/capability.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "support.h"

/* Cuts the last component off a path. */
static void climb(char *path) {
    char *slash = strrchr(path, '/');
    *(slash != NULL ? slash : path) = '\0';
}

/* A distribution that was only searched for must belong to root or to this user. */
static bool is_home(const char *home, bool searched) {
    char *path = text_of("%s/lib/tbash-jvm", home);
    struct stat status;
    bool found = stat(path, &status) == 0 && (!searched || status.st_uid == 0 || status.st_uid == geteuid());
    free(path);
    return found;
}

/* Tries the distribution that an executable, or a link to one, is part of. Frees the path. */
static bool try_executable(char home[static PATH_MAX], char *path) {
    bool found = realpath(path, home) != NULL;
    free(path);
    if (found) {
        climb(home);
        climb(home);
    }
    return found && is_home(home, true);
}

static bool search_path(char home[static PATH_MAX]) {
    static const char *const names[] = {"tbash", "bash", "sh"};
    for (const char *rest = secure_getenv("PATH"); rest != NULL && *rest != '\0'; rest += *rest == ':') {
        int length = (int)strcspn(rest, ":");
        for (size_t i = 0; rest[0] == '/' && i < sizeof names / sizeof *names; i++) {
            if (try_executable(home, text_of("%.*s/%s", length, rest, names[i]))) {
                return true;
            }
        }
        rest += length;
    }
    return false;
}

static bool search(char home[static PATH_MAX]) {
    const char *named = secure_getenv("TBASH_HOME");
    if (named != NULL && realpath(named, home) != NULL && is_home(home, false)) {
        return true;
    }
    for (pid_t pid = getppid(); pid > 0; pid = parent_of(pid)) {
        if (try_executable(home, text_of("/proc/%d/exe", pid))) {
            return true;
        }
    }
    return search_path(home);
}

const char *find_home(char home[static PATH_MAX]) {
    static char executable[PATH_MAX];
    if (readlink("/proc/self/exe", executable, PATH_MAX - 1) < 0 &&
        realpath((const char *)getauxval(AT_EXECFN), executable) == NULL) {
        executable[0] = '\0';
    }
    strcpy(home, executable);
    climb(home);
    climb(home);
    if (!is_home(home, false) && !search(home)) {
        fail("cannot find the distribution that this executable belongs to; set TBASH_HOME to its folder");
    }
    return basename(executable);
}

static bool may_unmount(void) {
    struct __user_cap_header_struct header = {_LINUX_CAPABILITY_VERSION_3, 0};
    struct __user_cap_data_struct data[_LINUX_CAPABILITY_U32S_3] = {0};
    return syscall(SYS_capget, &header, data) == 0 && (data[0].effective >> CAP_SYS_ADMIN & 1);
}

static bool describe_mount(const char *path, struct statx *status) {
    return statx(AT_FDCWD, path, 0, STATX_INO | STATX_MNT_ID, status) == 0;
}

static bool share_mount(const struct statx *a, const struct statx *b) {
    return a->stx_mnt_id == b->stx_mnt_id && a->stx_dev_major == b->stx_dev_major &&
           a->stx_dev_minor == b->stx_dev_minor;
}

bool may_be_unmounted(const char *home) {
    struct statx root, other;
    if (!may_unmount() || !describe_mount("/", &root)) {
        return false;
    }
    if (describe_mount(home, &other) && !share_mount(&root, &other)) {
        return true;
    }
    /* In a chroot, the root itself and what is mounted under it may go. */
    if (describe_mount("/proc/1/root", &other)) {
        return !share_mount(&root, &other) || root.stx_ino != other.stx_ino;
    }
    return access("/proc/self", F_OK) < 0;
}
