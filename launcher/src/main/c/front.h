/* The front's life as the shell's process: it does what the shell in the JVM asks. */
#ifndef FRONT_H
#define FRONT_H

#include "jvm.h"

/*
 * Runs a shell with these arguments in the JVM behind `socket`, and ends as that shell ends. The mode says whether
 * the front then waits for the JVM. Returns, with the socket closed, only if the JVM did not take the shell on, so that
 * nothing has run.
 */
void serve(int socket, char *const *arguments, enum jvm_mode mode);

#endif
