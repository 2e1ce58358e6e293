#include "rendezvous.h"

#include <fcntl.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include "identity.h"
#include "support.h"

enum { NAME_SIZE = 64 };

uint64_t sharing_key(const char *home) {
    if (getuid() != geteuid() || getgid() != getegid()) {
        /* This shell may give up the ids of its JVM. */
        return 0;
    }
    struct identity identity;
    identify(0, &identity);
    char *path = text_of("%s/lib/launcher.jar", home);
    struct stat build;
    int found = stat(path, &build);
    free(path);
    if (identity.length == 0 || found < 0) {
        return 0;
    }
    uint64_t key = digest(UINT64_C(0xcbf29ce484222325), identity.text, identity.length);
    key = digest(key, &build.st_dev, sizeof build.st_dev);
    key = digest(key, &build.st_ino, sizeof build.st_ino);
    return digest(key, &build.st_ctim, sizeof build.st_ctim);
}

/* Returns the size of the address, which is 0 if the name is too long. */
static socklen_t make_address(struct sockaddr_un *address, const char *name) {
    size_t length = strlen(name);
    *address = (struct sockaddr_un){.sun_family = AF_UNIX};
    if (length >= sizeof address->sun_path) {
        return 0;
    }
    memcpy(address->sun_path, name, length);
    if (name[0] == '@') {
        address->sun_path[0] = '\0';
    }
    return (socklen_t)(offsetof(struct sockaddr_un, sun_path) + length);
}

int listen_at(const char *name) {
    struct sockaddr_un address;
    socklen_t size = make_address(&address, name);
    int fd = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
    if (bind(fd, (struct sockaddr *)&address, size) < 0 || listen(fd, SOMAXCONN) < 0) {
        close(fd);
        return -1;
    }
    return fd;
}

int connect_to(const char *name) {
    struct sockaddr_un address;
    socklen_t size = make_address(&address, name);
    /* Anyone can take an abstract name, and must not be able to hold us up with a full queue. */
    int fd = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
    if (connect(fd, (struct sockaddr *)&address, size) < 0 || trusted_peer(fd) == 0 || fcntl(fd, F_SETFL, 0) < 0) {
        close(fd);
        return -1;
    }
    return fd;
}

static const char *name_for(char name[static NAME_SIZE], uint64_t key, pid_t pid) {
    snprintf(name, NAME_SIZE, "@tbash/%016" PRIx64 "/%d", key, pid);
    return name;
}

pid_t choose_owner(void) {
    char program[NAME_SIZE] = "";
    if (getenv("MAKELEVEL") != NULL) {
        char path[NAME_SIZE];
        snprintf(path, sizeof path, "/proc/%d/comm", getppid());
        read_text(AT_FDCWD, path, program, sizeof program);
        program[strcspn(program, "\n")] = '\0';
    }
    return strcmp(program, "make") == 0 || strcmp(program, "gmake") == 0 ? getppid() : getpid();
}

int listen_for_descendants(uint64_t key, pid_t owner) {
    char name[NAME_SIZE];
    return listen_at(name_for(name, key, owner));
}

int introduce(int connection) {
    char secret[SECRET_SIZE];
    if (connection >= 0 && !(read_secret(trusted_peer(connection), secret) &&
                             send(connection, secret, sizeof secret, MSG_NOSIGNAL) == sizeof secret)) {
        close(connection);
        return -1;
    }
    return connection;
}

int connect_to_ancestor(uint64_t key) {
    for (pid_t pid = getpid(); pid > 0; pid = parent_of(pid)) {
        char name[NAME_SIZE];
        int fd = introduce(connect_to(name_for(name, key, pid)));
        if (fd >= 0) {
            return fd;
        }
    }
    return -1;
}
