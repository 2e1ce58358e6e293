/* Fatal errors, memory whose lack is one, and facts about processes. */
#ifndef SUPPORT_H
#define SUPPORT_H

#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>

/* Prints one line and exits with the status of an internal error. */
_Noreturn void fail(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Makes a failure exit without a word. */
void silence_failures(void);

/* Returns the result of a system call, or fails with its error. */
int require(int result, const char *what);

void *resize(void *memory, size_t count, size_t size);

/* Formats into memory that the caller owns. */
char *text_of(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Reads the start of a small file as a string, which is empty if the file cannot be read. */
void read_text(int directory, const char *path, char *buffer, size_t size);

/* Returns the parent of a process, or 0 if it cannot be told. */
pid_t parent_of(pid_t pid);

/* Returns the most memory that this process may map, as "ulimit -v" or "ulimit -d" have left it. */
uint64_t address_space(void);

#endif
