/* Who may share a JVM. The JVM opens files for its shells, so it must have just the rights and the view that they have. */
#ifndef IDENTITY_H
#define IDENTITY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>

struct identity {
    char text[8192];
    size_t length;
};

/*
 * Describes the users, groups, capabilities, confinement, namespaces and root directory of a process, 0 being this
 * one. The length is 0 if they cannot all be told.
 */
void identify(pid_t pid, struct identity *identity);

/* Returns the pid at the other end of a Unix socket if it belongs to this user, and else 0. */
pid_t trusted_peer(int socket);

/*
 * Landlock shows nowhere in /proc, but it keeps a process from looking into one that is less confined. A JVM looks into
 * each front to identify it. A front proves that it can look into the JVM, by telling the name of one of its files.
 */
enum { SECRET_SIZE = 64 };

/* Makes that file, or returns -1. */
int make_secret(void);

/* Reads the secret of a JVM, 0 being this process. */
bool read_secret(pid_t jvm, char secret[static SECRET_SIZE]);

/* Adds bytes to an FNV-1a hash. */
uint64_t digest(uint64_t hash, const void *bytes, size_t size);

#endif
