/*
 * What the front and the shell in the JVM say to each other. org.trufflebash.os.front is the other side.
 *
 * The shell sends one request at a time over a stream socket, and the front answers each. A message is its size in
 * bytes and then its fields, in the machine's byte order; descriptors travel beside it. An answer starts with a result,
 * which is minus errno for a failure. What happens unasked goes over a second socket, as events. In the other
 * direction that one carries the ids of files that the front must drop, negated if the shell waits for the news.
 *
 * A state is the shell's umask, changed limits, directory and descriptors, which the front takes on (see table.h).
 * After the failure EMFILE of a request with a state, the front holds no descriptor of the shell.
 */
#ifndef PROTOCOL_H
#define PROTOCOL_H

#include <stdint.h>

enum request {
    REQUEST_START,          /* -> all that the shell inherits, and the socket for events */
    REQUEST_SPAWN,          /* state, command -> pid */
    REQUEST_EXEC,           /* state, command, whether jobs remain, lent files -> the end of the stream, or them */
    REQUEST_EXIT,           /* status, signal or 0, whether jobs remain -> no answer */
    REQUEST_KILL_GROUP,     /* process group, signal */
    REQUEST_SUSPEND,        /* signal or 0 -> answered once the front has been continued */
    REQUEST_SET_GROUP,      /* process group */
    REQUEST_GET_FOREGROUND, /* -> process group */
    REQUEST_SET_FOREGROUND, /* process group */
    REQUEST_OPEN_TERMINAL,  /* -> descriptor */
    REQUEST_CHILD_TIMES,    /* -> user and system microseconds */
    REQUEST_FORK,           /* state, process group, foreground -> pid, and the two sockets of the new front */
    REQUEST_PUBLISH,        /* state */
    REQUEST_RENAME,         /* name */
    REQUEST_DROP_PRIVILEGES,
    REQUEST_WAKE_READER,    /* answered after an EVENT_NOTHING */
};

enum event_kind {
    EVENT_CHILD,           /* the child and its wait status */
    EVENT_SIGNAL,          /* the sender and the signal */
    EVENT_TERMINAL_SIGNAL, /* the same, for one that the kernel sent to the whole group */
    EVENT_DROPPED,         /* 0 and the id of a file */
    EVENT_NOTHING,         /* only ends the wait of the reader */
};

struct event {
    int32_t kind;
    int32_t pid;
    int32_t value;
};

/* The process group of a command that stays in the shell's. */
enum { SHELL_GROUP = -1 };

enum { LIMIT_COUNT = 16, LAST_SIGNAL = 64 };

#endif
