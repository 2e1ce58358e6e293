/* Starts the JVM of the distribution. boot.c and org.trufflebash.launcher.Main are the other side. */
#ifndef JVM_H
#define JVM_H

#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

/*
 * The descriptors that the JVM starts with. The owner becomes readable when the JVM is no longer wanted: its owning
 * process has ended, or a resident JVM has been asked to. The secret is that of identity.h.
 */
enum { JVM_CONNECTION = 3, JVM_LISTENER, JVM_OWNER, JVM_SECRET, JVM_FDS };

/* As org.trufflebash.launcher.Mode. */
enum jvm_mode { MODE_PRIVATE, MODE_AWAITED, MODE_ATTENDED, MODE_RESIDENT };

struct jvm {
    const char *home;
    enum jvm_mode mode;
    /* The process whose descendants share a private JVM. */
    pid_t owner;
    /* A socket at which further fronts attach, or -1. The JVM takes it over. */
    int listener;
    /* Where the JVM prints, or -1. */
    int output;
    /* Options for the JVM and the engine. */
    char *const *options;
    size_t option_count;
};

/* Tells whether an argument is meant for the JVM or the engine, such as --vm.Xmx1g or --cpusampler. */
bool is_jvm_option(const char *argument);

/* Starts a JVM outside the front's session, and returns the connection to it. See keeper.h for its parent. */
int start_jvm(const struct jvm *jvm);

/*
 * Waits until a JVM in the mode AWAITED has let go of a shell that has ended, and if that was its last,
 * until it is gone.
 */
void await_jvm(int connection);

/* Replaces this process by GraalVM's polyglot launcher. */
_Noreturn void exec_polyglot(const char *home, char *const *arguments, size_t count);

#endif
