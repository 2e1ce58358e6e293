#include "message.h"

#include <errno.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "resources.h"
#include "support.h"

enum { READ_SIZE = 16384 };

union control {
    struct cmsghdr header;
    char space[CMSG_SPACE(FDS_PER_CALL * sizeof(int))];
};

static void reserve(struct message *message, size_t more) {
    if (message->size + more > message->capacity) {
        message->capacity = 2 * (message->size + more);
        message->bytes = resize(message->bytes, message->capacity, 1);
    }
}

static void put(struct message *message, const void *bytes, size_t size) {
    reserve(message, size);
    memcpy(message->bytes + message->size, bytes, size);
    message->size += size;
}

void message_clear(struct message *message) {
    for (size_t i = message->borrowed; i < message->fd_count; i++) {
        if (message->fds[i] >= 0) {
            close(message->fds[i]);
        }
    }
    message->fd_count = 0;
    message->borrowed = 0;
    message->size = 0;
    put_int(message, 0);
}

void put_int(struct message *message, int32_t value) {
    put(message, &value, sizeof value);
}

void put_long(struct message *message, int64_t value) {
    put(message, &value, sizeof value);
}

void put_strings(struct message *message, char *const *strings) {
    int32_t count = 0;
    while (strings[count] != NULL) {
        count++;
    }
    put_int(message, count);
    for (; *strings != NULL; strings++) {
        size_t length = strlen(*strings);
        put_int(message, (int32_t)length);
        put(message, *strings, length + 1);
    }
}

void put_fd(struct message *message, int fd) {
    message->fds = resize(message->fds, message->fd_count + 1, sizeof fd);
    message->fds[message->fd_count++] = fd;
}

static char *get(struct message *message, size_t size) {
    if (size > message->size - message->position) {
        fail("malformed request from the JVM");
    }
    message->position += size;
    return message->bytes + message->position - size;
}

int32_t get_int(struct message *message) {
    int32_t value;
    memcpy(&value, get(message, sizeof value), sizeof value);
    return value;
}

int64_t get_long(struct message *message) {
    int64_t value;
    memcpy(&value, get(message, sizeof value), sizeof value);
    return value;
}

char *get_string(struct message *message) {
    return get(message, (size_t)(uint32_t)get_int(message) + 1);
}

char **get_strings(struct message *message) {
    size_t count = (uint32_t)get_int(message);
    char **strings = resize(NULL, count + 1, sizeof *strings);
    for (size_t i = 0; i < count; i++) {
        strings[i] = get_string(message);
    }
    strings[count] = NULL;
    return strings;
}

static bool has_gone(void) {
    return errno == EPIPE || errno == ECONNRESET;
}

static ssize_t send_part(int socket, char *bytes, size_t size, const int *fds, size_t fd_count) {
    struct iovec part = {bytes, size};
    struct msghdr header = {.msg_iov = &part, .msg_iovlen = 1};
    union control control = {0};
    if (fd_count > 0) {
        control.header.cmsg_len = CMSG_LEN(fd_count * sizeof *fds);
        control.header.cmsg_level = SOL_SOCKET;
        control.header.cmsg_type = SCM_RIGHTS;
        memcpy(CMSG_DATA(&control.header), fds, fd_count * sizeof *fds);
        header.msg_control = &control;
        header.msg_controllen = CMSG_SPACE(fd_count * sizeof *fds);
    }
    return TEMP_FAILURE_RETRY(sendmsg(socket, &header, MSG_NOSIGNAL));
}

bool message_send(int socket, struct message *message) {
    int32_t size = (int32_t)message->size;
    memcpy(message->bytes, &size, sizeof size);
    size_t fds_sent = 0;
    for (size_t sent = 0; sent < message->size;) {
        /* Each batch of descriptors but the last rides on a single byte. */
        size_t fds_left = message->fd_count - fds_sent;
        bool last = fds_left <= FDS_PER_CALL;
        size_t batch = last ? fds_left : FDS_PER_CALL;
        ssize_t count = send_part(socket, message->bytes + sent, last ? message->size - sent : 1,
                                  batch > 0 ? message->fds + fds_sent : NULL, batch);
        if (count < 0) {
            if (!has_gone() && !(sent == 0 && batch > 0)) {
                fail("cannot reach the JVM: sendmsg: %s", strerror(errno));
            }
            return false;
        }
        sent += (size_t)count;
        fds_sent += batch;
    }
    return true;
}

static bool receive_part(int socket, struct message *message) {
    reserve(message, READ_SIZE);
    union control control;
    struct iovec part = {message->bytes + message->size, message->capacity - message->size};
    struct msghdr header = {
        .msg_iov = &part, .msg_iovlen = 1, .msg_control = &control, .msg_controllen = sizeof control};
    ssize_t count = TEMP_FAILURE_RETRY(recvmsg(socket, &header, MSG_CMSG_CLOEXEC));
    if (count < 0 && !has_gone()) {
        fail("cannot hear the JVM: recvmsg: %s", strerror(errno));
    }
    if (count <= 0) {
        return false;
    }
    message->size += (size_t)count;
    struct cmsghdr *rights = CMSG_FIRSTHDR(&header);
    for (size_t i = 0; rights != NULL && CMSG_LEN(i * sizeof(int)) < rights->cmsg_len; i++) {
        int fd;
        memcpy(&fd, CMSG_DATA(rights) + i * sizeof fd, sizeof fd);
        put_fd(message, fd);
    }
    if (message->fd_count >= FDS_PER_CALL) {
        fit_file_limit(RLIM_INFINITY);
    }
    return true;
}

bool message_receive(int socket, struct message *message) {
    message_clear(message);
    message->size = 0;
    do {
        message->position = 0;
        if (!receive_part(socket, message)) {
            return false;
        }
    } while (message->size < sizeof(int32_t) || message->size < (uint32_t)get_int(message));
    return true;
}
