/* The native methods of org.trufflebash.launcher.Sockets. This file is in a library for the JVM, not in the front. */
#include <errno.h>
#include <jni.h>
#include <poll.h>
#include <stdbool.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include "identity.h"
#include "jvm.h"

#define METHOD(type, name, ...)                                                                                       \
    JNIEXPORT type JNICALL Java_org_trufflebash_launcher_Sockets_##name(                                               \
        __attribute__((unused)) JNIEnv *env, __attribute__((unused)) jclass class, ##__VA_ARGS__)

enum { RETRY_MILLIS = 50 };

static struct identity own;

static bool is_like_us(int connection) {
    pid_t pid = trusted_peer(connection);
    if (pid == 0) {
        return false;
    }
    if (own.length == 0) {
        identify(0, &own);
    }
    struct identity peer;
    identify(pid, &peer);
    return own.length > 0 && peer.length == own.length && memcmp(peer.text, own.text, own.length) == 0;
}

METHOD(jint, accept) {
    while (true) {
        int connection = accept4(JVM_LISTENER, NULL, NULL, SOCK_CLOEXEC);
        if (connection < 0 && errno != EMFILE && errno != ENFILE && errno != ENOBUFS && errno != ENOMEM &&
            errno != ECONNABORTED && errno != EINTR) {
            return -1;
        } else if (connection < 0) {
            /* Descriptors or memory have run out, and may come back. */
            poll(NULL, 0, RETRY_MILLIS);
        } else if (is_like_us(connection)) {
            return connection;
        } else {
            close(connection);
        }
    }
}

METHOD(jboolean, knowsSecret, jint connection) {
    char told[SECRET_SIZE];
    char secret[SECRET_SIZE];
    return TEMP_FAILURE_RETRY(recv(connection, told, sizeof told, MSG_WAITALL)) == sizeof told &&
           read_secret(0, secret) && memcmp(told, secret, sizeof secret) == 0;
}

METHOD(void, refuseFronts) {
    /* The number stays taken, and the fronts that are waiting see the end of their stream. */
    dup2(STDIN_FILENO, JVM_LISTENER);
}

METHOD(void, announceEnd, jint connection) {
    pid_t pid = getpid();
    send(connection, &pid, sizeof pid, MSG_NOSIGNAL);
}

METHOD(void, close, jint connection) {
    close(connection);
}

METHOD(void, awaitOwner, jint millis) {
    TEMP_FAILURE_RETRY(poll(&(struct pollfd){JVM_OWNER, POLLIN, 0}, 1, millis));
}

METHOD(void, awaitHangUp, jint connection) {
    TEMP_FAILURE_RETRY(poll(&(struct pollfd){connection, 0, 0}, 1, -1));
}

METHOD(void, removeSocketFile) {
    struct sockaddr_un address = {0};
    socklen_t size = sizeof address - 1;
    if (getsockname(JVM_LISTENER, (struct sockaddr *)&address, &size) == 0 && address.sun_path[0] == '/') {
        unlink(address.sun_path);
    }
}
