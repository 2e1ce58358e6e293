/* What the shell inherits from whoever started it. */
#ifndef INHERITANCE_H
#define INHERITANCE_H

#include "message.h"

/*
 * Writes the arguments, environment, identity, umask, limits, ignored signals, descriptors and working directory into
 * the message. Afterwards the front ignores no signal.
 */
void hand_over_inheritance(struct message *message, char *const *arguments);

#endif
