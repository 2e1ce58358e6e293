#include "support.h"

#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sysexits.h>
#include <unistd.h>

/* Once the shell runs, descriptor 2 only names the error stream and has to be opened again. */
static int error_stream(void) {
    if (fcntl(STDERR_FILENO, F_GETFL) & O_PATH) {
        return open("/proc/self/fd/2", O_WRONLY | O_APPEND | O_NONBLOCK | O_NOCTTY);
    }
    return STDERR_FILENO;
}

void fail(const char *format, ...) {
    char line[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    dprintf(error_stream(), "tbash: %s\n", line);
    _exit(EX_SOFTWARE);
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
