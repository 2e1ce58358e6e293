/* External commands and what they inherit. The front must have all signals blocked. Failures are minus errno. */
#ifndef COMMAND_H
#define COMMAND_H

#include <signal.h>

#include "message.h"

/* Gives the front the umask, limits, directory and descriptors that the request starts with. */
int adopt_state(struct message *request);

/* Starts the command that the rest of the request describes, with the given signal mask, and returns its pid. */
pid_t spawn_command(struct message *request, const sigset_t *mask);

/*
 * Replaces the front by the command, which gets the front's descriptors and directory. With `outlive_jvm` the JVM ends
 * first, unless jobs or other shells need it.
 */
int exec_command(struct message *request, const sigset_t *mask, bool outlive_jvm);

#endif
