/* What the shell inherits from whoever started it. */
#ifndef INHERITANCE_H
#define INHERITANCE_H

#include "message.h"

/*
 * Moves the arguments, environment, identity, umask, limits, ignored signals, working directory and descriptors into
 * the message. Afterwards the front ignores no signal, and keeps no file open that the script might want to close.
 */
void hand_over_inheritance(struct message *message, char *const *arguments);

/* Closes the one inherited file that the front may have kept for its own messages. */
void release_error_stream(void);

/* Raises a soft limit as far as it goes. */
void lift_limit(int resource);

#endif
