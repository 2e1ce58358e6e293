/*
 * The front's descriptors and working directory, which are the shell's as it last published them. So /proc/PID tells
 * the truth, an inherited record lock stays, and a command inherits most of its files with no work.
 *
 * The shell gives each file an id. A reference in a request is the id of a file that the front holds, or if negative,
 * the complement of an index into the request's descriptors.
 */
#ifndef TABLE_H
#define TABLE_H

#include <stdbool.h>

#include "message.h"

/* The descriptors that the front has for itself. Their numbers change when the shell needs them. */
enum { REQUESTS, EVENTS, SIGNALS, OWN_FDS };
extern int own_fds[OWN_FDS];

/* The ids of what the front has inherited: the directory, and then the descriptors in the order of hold_inherited. */
enum { FIRST_DIRECTORY = 1 };

/* What must be done to make the descriptors those of a list in a request. */
struct plan {
    /* The numbers of all open descriptors: the front's own, the request's, and the held ones. -1 is for none. */
    int *slots;
    bool *placed;
    size_t slot_count;
    size_t first_held;
    struct move {
        int target;
        int32_t id;
        size_t slot;
    } *moves;
    size_t move_count;
};

void hold_inherited(int fd);

/* Moves the front's own descriptors out of the way of most scripts. */
void hide_own_descriptors(void);

/* Fails if a descriptor did not arrive, because the front has no room for it. The plan must be freed in any case. */
bool read_plan(struct plan *plan, struct message *request);

/* Carries out a plan for a command. This runs after vfork, so it changes only the plan. */
bool arrange_for_command(struct plan *plan);

void free_plan(struct plan *plan);

/* Makes the list in the request the front's descriptors. */
bool adopt_descriptors(struct message *request);

/* Reads an id and a reference, and makes that the front's directory if it can. */
void adopt_directory(struct message *request);

/* Returns the descriptor of a reference, AT_FDCWD for the working directory, or -1. */
int resolve(const struct message *request, int32_t reference);

/* Closes every descriptor of a file, or leaves a directory. */
void drop_file(int32_t id);

void drop_descriptors(void);

#endif
