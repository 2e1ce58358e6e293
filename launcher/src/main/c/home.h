/* The folder of the distribution. */
#ifndef HOME_H
#define HOME_H

#include <limits.h>
#include <stdbool.h>

/*
 * Finds the distribution, also for a copy of the executable, and returns the executable's own name, whatever link led
 * to it.
 */
const char *find_home(char home[static PATH_MAX]);

/* Tells whether the caller might unmount the distribution as soon as the shell has ended. */
bool may_be_unmounted(const char *home);

#endif
