#include "terminal.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/ioctl.h>
#include <unistd.h>

static int open_with(int flags) {
    int fd = open("/dev/tty", flags | O_RDWR | O_CLOEXEC);
    return fd < 0 ? -errno : fd;
}

int open_terminal(void) {
    return open_with(0);
}

static int control(unsigned long operation, pid_t group) {
    int fd = open_with(O_NONBLOCK);
    if (fd < 0) {
        return fd;
    }
    int result = ioctl(fd, operation, &group) < 0 ? -errno : group;
    close(fd);
    return result;
}

pid_t foreground_group(void) {
    return control(TIOCGPGRP, 0);
}

int set_foreground_group(pid_t group) {
    return control(TIOCSPGRP, group);
}
