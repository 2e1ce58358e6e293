/* Fatal errors, and memory whose lack is one. */
#ifndef SUPPORT_H
#define SUPPORT_H

#include <stddef.h>

/* Prints one line and exits with the status of an internal error. */
_Noreturn void fail(const char *format, ...) __attribute__((format(printf, 1, 2)));

void *resize(void *memory, size_t count, size_t size);

/* Formats into memory that the caller owns. */
char *text_of(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Reads the start of a small file as a string, which is empty if the file cannot be read. */
void read_text(int directory, const char *path, char *buffer, size_t size);

#endif
