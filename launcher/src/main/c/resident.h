/* Resident mode: JVMs that stay for later scripts, each behind a socket in a folder that only this user can enter. */
#ifndef RESIDENT_H
#define RESIDENT_H

#include <stdbool.h>
#include <stdint.h>

/* Connects to the server for this key, and starts it if there is none. Returns -1 if that cannot be done. */
int connect_to_resident(const char *home, uint64_t key);

/* Prints a line for each of this user's servers, stops them if asked to, and returns how many there were. */
int visit_residents(bool stop);

#endif
