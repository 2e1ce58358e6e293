#include "table.h"

#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "resources.h"
#include "support.h"

/* Just under the 255 on which a shell reads its script. */
enum { FIRST_OWN_FD = 255 - OWN_FDS };

int own_fds[OWN_FDS];

static struct held {
    int fd;
    int32_t id;
} *held;
static size_t held_count;
static int32_t directory = FIRST_DIRECTORY;

static void fit_limit(void) {
    rlim_t used = held_count;
    for (size_t i = 0; i < held_count; i++) {
        used = held[i].fd > FIRST_OWN_FD + OWN_FDS && (rlim_t)held[i].fd > used ? (rlim_t)held[i].fd : used;
    }
    fit_file_limit(used);
}

void hold_inherited(int fd) {
    held = resize(held, held_count + 1, sizeof *held);
    held[held_count] = (struct held){fd, FIRST_DIRECTORY + 1 + (int32_t)held_count};
    held_count++;
}

void hide_own_descriptors(void) {
    fit_limit();
    for (size_t i = 0; i < OWN_FDS; i++) {
        int moved = fcntl(own_fds[i], F_DUPFD_CLOEXEC, FIRST_OWN_FD);
        if (moved >= 0) {
            close(own_fds[i]);
            own_fds[i] = moved;
        }
    }
}

/* Of the descriptors of a file, prefers the one that has the wanted number. Returns held_count if there is none. */
static size_t find_held(int32_t id, int wanted) {
    size_t found = held_count;
    for (size_t i = 0; i < held_count && (found == held_count || held[found].fd != wanted); i++) {
        found = held[i].id == id ? i : found;
    }
    return found;
}

int resolve(const struct message *request, int32_t reference) {
    if (reference < 0) {
        return (size_t)~reference < request->fd_count ? request->fds[~reference] : -1;
    }
    size_t index = find_held(reference, -1);
    return reference == directory ? AT_FDCWD : index < held_count ? held[index].fd : -1;
}

bool read_plan(struct plan *plan, struct message *request) {
    plan->first_held = OWN_FDS + request->fd_count;
    plan->slot_count = plan->first_held + held_count;
    plan->slots = resize(NULL, plan->slot_count, sizeof *plan->slots);
    plan->placed = resize(NULL, plan->slot_count, sizeof *plan->placed);
    for (size_t i = 0; i < plan->slot_count; i++) {
        plan->slots[i] = i < OWN_FDS            ? own_fds[i]
                         : i < plan->first_held ? request->fds[i - OWN_FDS]
                                                : held[i - plan->first_held].fd;
        plan->placed[i] = false;
    }
    plan->move_count = (uint32_t)get_int(request);
    plan->moves = resize(NULL, plan->move_count, sizeof *plan->moves);
    bool complete = true;
    for (size_t i = 0; i < plan->move_count; i++) {
        struct move *move = &plan->moves[i];
        move->target = get_int(request);
        move->id = get_int(request);
        int32_t reference = get_int(request);
        move->slot =
            reference < 0 ? OWN_FDS + (size_t)~reference : plan->first_held + find_held(reference, move->target);
        complete &= move->slot < (reference < 0 ? plan->first_held : plan->slot_count);
    }
    return complete;
}

void free_plan(struct plan *plan) {
    free(plan->slots);
    free(plan->placed);
    free(plan->moves);
}

/* Frees the number that a move is about to take. What has it moves away if it is still needed. */
static bool vacate(struct plan *plan, size_t step, size_t kept) {
    int target = plan->moves[step].target;
    for (size_t slot = 0; slot < plan->slot_count; slot++) {
        if (plan->slots[slot] == target) {
            bool needed = slot < kept;
            for (size_t later = step + 1; later < plan->move_count; later++) {
                needed |= plan->moves[later].slot == slot;
            }
            int moved = needed ? fcntl(target, F_DUPFD_CLOEXEC, 0) : -1;
            if (needed && moved < 0) {
                return false;
            }
            plan->slots[slot] = moved;
            break;
        }
    }
    return true;
}

static bool place(struct plan *plan, size_t step, size_t kept) {
    const struct move *move = &plan->moves[step];
    int source = plan->slots[move->slot];
    if (source != move->target) {
        return vacate(plan, step, kept) && dup2(source, move->target) >= 0;
    }
    plan->placed[move->slot] = true;
    bool inheritable = move->slot >= plan->first_held && held[move->slot - plan->first_held].fd == source;
    return inheritable || fcntl(source, F_SETFD, 0) == 0;
}

/* Returns how many moves succeeded. The first `kept` slots stay open, and held ones that have no place are closed. */
static size_t arrange(struct plan *plan, size_t kept) {
    size_t done = 0;
    while (done < plan->move_count && place(plan, done, kept)) {
        done++;
    }
    for (size_t slot = plan->first_held; slot < plan->slot_count; slot++) {
        if (plan->slots[slot] >= 0 && !plan->placed[slot]) {
            close(plan->slots[slot]);
        }
    }
    return done;
}

bool arrange_for_command(struct plan *plan) {
    return arrange(plan, 0) == plan->move_count;
}

static bool is_unchanged(const struct plan *plan) {
    for (size_t i = 0; i < plan->move_count; i++) {
        if (plan->moves[i].slot < plan->first_held || plan->slots[plan->moves[i].slot] != plan->moves[i].target) {
            return false;
        }
    }
    return plan->move_count == held_count;
}

static bool adopt_plan(struct plan *plan, struct message *request) {
    for (size_t i = 0; i < plan->move_count; i++) {
        if (plan->moves[i].target > FIRST_OWN_FD + OWN_FDS) {
            fit_file_limit(RLIM_INFINITY);
        }
    }
    size_t done = arrange(plan, plan->first_held);
    for (size_t slot = 0; slot < plan->first_held; slot++) {
        /* A descriptor that arrived under the right number is no longer the request's. */
        int *number = slot < OWN_FDS ? &own_fds[slot] : &request->fds[slot - OWN_FDS];
        *number = plan->placed[slot] ? -1 : plan->slots[slot];
    }
    held = resize(held, done, sizeof *held);
    for (held_count = 0; held_count < done; held_count++) {
        held[held_count] = (struct held){plan->moves[held_count].target, plan->moves[held_count].id};
    }
    return done == plan->move_count;
}

bool adopt_descriptors(struct message *request) {
    struct plan plan;
    bool adopted = read_plan(&plan, request) && (is_unchanged(&plan) || adopt_plan(&plan, request));
    free_plan(&plan);
    fit_limit();
    return adopted;
}

void adopt_directory(struct message *request) {
    int32_t id = get_int(request);
    int fd = resolve(request, get_int(request));
    if (fd >= 0 && fchdir(fd) == 0) {
        directory = id;
    }
}

void drop_file(int32_t id) {
    if (id == directory && chdir("/") == 0) {
        directory = 0;
    }
    for (size_t i = held_count; i-- > 0;) {
        if (held[i].id == id) {
            close(held[i].fd);
            held[i] = held[--held_count];
        }
    }
}

void drop_descriptors(void) {
    while (held_count > 0) {
        close(held[--held_count].fd);
    }
}
