/* The controlling terminal, which the JVM does not have. Failures are minus errno. */
#ifndef TERMINAL_H
#define TERMINAL_H

#include <sys/types.h>

int open_terminal(void);

pid_t foreground_group(void);

/* This works from the background too, as long as SIGTTOU is blocked. */
int set_foreground_group(pid_t group);

#endif
