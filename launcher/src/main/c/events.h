/* Signals and changes of children, as the events of protocol.h. */
#ifndef EVENTS_H
#define EVENTS_H

#include <stdbool.h>

/* Sends one batch of what has happened, and tells whether there may be more. `signals` is a non-blocking signalfd. */
bool report_events(int signals, int socket);

#endif
