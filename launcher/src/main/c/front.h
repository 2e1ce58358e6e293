/* The front's life as the shell's process: it does what the shell in the JVM asks. */
#ifndef FRONT_H
#define FRONT_H

#include <stdbool.h>

/*
 * Runs a shell with these arguments in the JVM behind `socket`, and ends as that shell ends. With `await_jvm` the JVM
 * may finish its own output first. Returns, with the socket closed, only if the JVM did not take the shell on, so that
 * nothing has run.
 */
void serve(int socket, char *const *arguments, bool await_jvm);

#endif
