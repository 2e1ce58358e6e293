/* The sockets at which fronts find a JVM that is already running. Failures are -1. */
#ifndef RENDEZVOUS_H
#define RENDEZVOUS_H

#include <stdint.h>
#include <sys/types.h>

/* Returns what fronts that share a JVM have in common: this build of the product and the identity. 0 is for none. */
uint64_t sharing_key(const char *home);

/* A name that starts with '@' is in the abstract namespace, and any other is a path. */
int listen_at(const char *name);

/* Connects only to a listener of this user. */
int connect_to(const char *name);

/* Shows the JVM behind a connection that this process is no more confined than it is. Else closes the connection. */
int introduce(int connection);

/* Returns this process, or its parent if that is make, which is about to start a shell for each line of its recipes. */
pid_t choose_owner(void);

/* Listens for the shells that a process or its descendants will start. */
int listen_for_descendants(uint64_t key, pid_t owner);

/* Connects to the JVM of the nearest ancestor that has one. After "exec bash" that is this very process. */
int connect_to_ancestor(uint64_t key);

#endif
