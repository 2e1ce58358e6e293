/* The messages of protocol.h: fields in a buffer, with descriptors beside them. */
#ifndef MESSAGE_H
#define MESSAGE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Linux passes at most this many descriptors with one call. */
enum { FDS_PER_CALL = 253 };

struct message {
    char *bytes;
    size_t size;
    size_t capacity;
    size_t position;
    int *fds;
    size_t fd_count;
    /* So many descriptors at the start are not the message's to close. Nor is one that has been replaced by -1. */
    size_t borrowed;
};

/* Closes the message's descriptors, and empties it for writing. */
void message_clear(struct message *message);

void put_int(struct message *message, int32_t value);
void put_long(struct message *message, int64_t value);
void put_strings(struct message *message, char *const *strings);

/* The message takes over the descriptor. */
void put_fd(struct message *message, int fd);

int32_t get_int(struct message *message);
int64_t get_long(struct message *message);

/* The string lies inside the message. */
char *get_string(struct message *message);

/* The caller frees the array, which ends with NULL. */
char **get_strings(struct message *message);

/* Both return false if the other side has gone, and sending also if the descriptors are refused. Else they fail. */
bool message_send(int socket, struct message *message);
bool message_receive(int socket, struct message *message);

#endif
