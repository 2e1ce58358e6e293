/* Resource limits. The front takes on those of the shell, as far as it can work under them. */
#ifndef RESOURCES_H
#define RESOURCES_H

#include <stdbool.h>
#include <sys/resource.h>

#include "message.h"
#include "protocol.h"

/* Some of the limits: those whose bit is in `resources`. */
struct limits {
    uint32_t resources;
    struct rlimit values[LIMIT_COUNT];
};

/* Raises a soft limit as far as it goes. */
void lift_limit(int resource);

/* Writes all the limits that the front has inherited. */
void put_limits(struct message *message);

void get_limits(struct message *message, struct limits *limits);

/* Gives the front the shell's limits. That on open files is left to fit_file_limit. */
void adopt_limits(const struct limits *limits);

/* Has the shell's limit on open files if that leaves room above the given descriptor or count, and else lifts it. */
void fit_file_limit(rlim_t used);

/* Sets those limits that differ from the front's, for a command. This may run after vfork. */
bool impose_limits(const struct limits *limits);

/* Takes stock after an exec that failed. */
void recover_limits(void);

#endif
