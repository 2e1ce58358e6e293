/* External commands. The front must have all signals blocked. Failures are minus errno. */
#ifndef COMMAND_H
#define COMMAND_H

#include <signal.h>

#include "message.h"

/* Starts the command that the request describes, with the given signal mask, and returns its pid. */
pid_t spawn_command(struct message *request, const sigset_t *mask);

/*
 * Replaces the front by the command. After a failure the front can go on with the descriptors in `own`, though their
 * numbers may have changed.
 */
int exec_command(struct message *request, const sigset_t *mask, int *own, size_t own_count);

#endif
