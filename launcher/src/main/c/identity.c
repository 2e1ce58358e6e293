#include "identity.h"

#include <fcntl.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/random.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <unistd.h>

#include "jvm.h"
#include "support.h"

static bool add(struct identity *identity, const void *bytes, size_t size) {
    if (size > sizeof identity->text - identity->length) {
        return false;
    }
    memcpy(identity->text + identity->length, bytes, size);
    identity->length += size;
    return true;
}

static bool add_credentials(struct identity *identity, int process) {
    static const char *const fields[] = {
        "\nUid:", "\nGid:", "\nGroups:", "\nCapEff:", "\nNoNewPrivs:", "\nSeccomp:", "\nSeccomp_filters:",
    };
    char text[sizeof identity->text];
    read_text(process, "status", text, sizeof text);
    if (strstr(text, "\nCpus_allowed") == NULL) {
        return false;
    }
    for (size_t i = 0; i < sizeof fields / sizeof *fields; i++) {
        const char *line = strstr(text, fields[i]);
        if (line != NULL && !add(identity, line, 1 + strcspn(line + 1, "\n"))) {
            return false;
        }
    }
    read_text(process, "attr/current", text, sizeof text);
    return add(identity, text, strlen(text));
}

static bool add_view(struct identity *identity, int process) {
    static const char *const namespaces[] = {"ns/mnt", "ns/user", "ns/pid", "ns/net", "ns/uts", "ns/time"};
    for (size_t i = 0; i < sizeof namespaces / sizeof *namespaces; i++) {
        char name[64];
        ssize_t length = readlinkat(process, namespaces[i], name, sizeof name);
        if (length > 0 && !add(identity, name, (size_t)length)) {
            return false;
        }
    }
    struct stat root;
    return fstatat(process, "root", &root, 0) == 0 && add(identity, &root.st_dev, sizeof root.st_dev) &&
           add(identity, &root.st_ino, sizeof root.st_ino);
}

void identify(pid_t pid, struct identity *identity) {
    char path[32] = "/proc/self";
    if (pid != 0) {
        snprintf(path, sizeof path, "/proc/%d", pid);
    }
    identity->length = 0;
    int process = open(path, O_PATH | O_CLOEXEC);
    if (process < 0) {
        return;
    }
    if (!add_credentials(identity, process) || !add_view(identity, process)) {
        identity->length = 0;
    }
    close(process);
}

pid_t trusted_peer(int socket) {
    struct ucred peer;
    socklen_t size = sizeof peer;
    return getsockopt(socket, SOL_SOCKET, SO_PEERCRED, &peer, &size) == 0 && peer.uid == geteuid() ? peer.pid : 0;
}

int make_secret(void) {
    uint64_t random[2];
    char name[SECRET_SIZE];
    /* Early in a boot the kernel has no random numbers yet, and then nothing is shared. */
    if (getrandom(random, sizeof random, GRND_NONBLOCK) != sizeof random) {
        return -1;
    }
    snprintf(name, sizeof name, "%016" PRIx64 "%016" PRIx64, random[0], random[1]);
    return memfd_create(name, 0);
}

bool read_secret(pid_t jvm, char secret[static SECRET_SIZE]) {
    char path[48];
    snprintf(path, sizeof path, "/proc/%d/fd/%d", jvm != 0 ? jvm : getpid(), JVM_SECRET);
    memset(secret, 0, SECRET_SIZE);
    return readlink(path, secret, SECRET_SIZE - 1) > 0 && strstr(secret, "memfd:") != NULL;
}

uint64_t digest(uint64_t hash, const void *bytes, size_t size) {
    for (size_t i = 0; i < size; i++) {
        hash = (hash ^ ((const unsigned char *)bytes)[i]) * UINT64_C(0x100000001b3);
    }
    return hash;
}
