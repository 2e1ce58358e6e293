/* The second socket of protocol.h: signals and changes of children go out, and files to drop come in. */
#ifndef EVENTS_H
#define EVENTS_H

#include <stdbool.h>

/* Reports what has happened. Events that find no room wait, as their reader may be waiting for an answer. */
void report_events(void);

bool has_unsent_events(void);

void send_events(void);

/* Ends the wait of the thread that reads the events. */
void wake_reader(void);

/* For a fork of the front, which has its own socket. */
void forget_unsent_events(void);

/* Closes the files that the shell has asked to drop. */
void drop_files(void);

#endif
