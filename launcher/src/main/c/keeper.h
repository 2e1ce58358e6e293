/*
 * As a rule the JVM is an orphan, so that the shell has no child that the script did not start. But orphans fall to
 * process 1, and a front that waits for its JVM should be charged for it. There the JVM's parent is the keeper: a child
 * of the front that sends no signal when it ends, which hides it from every ordinary call of wait.
 */
#ifndef KEEPER_H
#define KEEPER_H

#include <stdbool.h>
#include <sys/types.h>

/* Returns as fork does. */
pid_t fork_keeper(void);

/* In the keeper: waits for the JVM, and exits with the number of the signal that killed it, or 0. */
_Noreturn void keep_jvm(void);

bool has_keeper(void);

/* Waits for the keeper, if there is one, and returns its status. */
int await_keeper(void);

/*
 * For process 1, when it is about to become a program: ends the JVM and the keeper, unless some process may still need
 * them. Tells whether they are gone.
 */
bool dismiss_keeper(void);

#endif
