#include "support.h"

#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sysexits.h>
#include <unistd.h>

static bool silent;

void silence_failures(void) {
    silent = true;
}

void fail(const char *format, ...) {
    char line[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    if (!silent) {
        dprintf(STDERR_FILENO, "tbash: %s\n", line);
    }
    _exit(EX_SOFTWARE);
}

int require(int result, const char *what) {
    if (result < 0) {
        fail("%s: %s", what, strerror(errno));
    }
    return result;
}

void *resize(void *memory, size_t count, size_t size) {
    void *resized = reallocarray(memory, count > 0 ? count : 1, size);
    if (resized == NULL) {
        fail("out of memory");
    }
    return resized;
}

char *text_of(const char *format, ...) {
    char *text;
    va_list arguments;
    va_start(arguments, format);
    int length = vasprintf(&text, format, arguments);
    va_end(arguments);
    if (length < 0) {
        fail("out of memory");
    }
    return text;
}

void read_text(int directory, const char *path, char *buffer, size_t size) {
    ssize_t length = 0;
    int fd = openat(directory, path, O_RDONLY | O_CLOEXEC);
    if (fd >= 0) {
        length = read(fd, buffer, size - 1);
        close(fd);
    }
    buffer[length > 0 ? length : 0] = '\0';
}

pid_t parent_of(pid_t pid) {
    if (pid == getpid()) {
        return getppid();
    }
    char path[32];
    char text[256];
    snprintf(path, sizeof path, "/proc/%d/stat", pid);
    read_text(AT_FDCWD, path, text, sizeof text);
    /* The fields are "pid (name) state parent", and the name may hold anything. */
    const char *name_end = strrchr(text, ')');
    return name_end != NULL && strlen(name_end) > 4 ? atoi(name_end + 4) : 0;
}

uint64_t address_space(void) {
    struct rlimit all = {RLIM_INFINITY, RLIM_INFINITY};
    struct rlimit data = all;
    getrlimit(RLIMIT_AS, &all);
    getrlimit(RLIMIT_DATA, &data);
    return all.rlim_max < data.rlim_max ? all.rlim_max : data.rlim_max;
}
