/* Starts the JVM of the distribution. org.trufflebash.launcher.Main is the other side. */
#ifndef JVM_H
#define JVM_H

#include <stdbool.h>
#include <stddef.h>

/* The descriptors that the JVM starts with. The owner becomes readable when the front's process has ended. */
enum { JVM_CONNECTION = 3, JVM_LISTENER, JVM_OWNER, JVM_FDS };

struct jvm {
    const char *home;
    /* A socket at which further fronts attach, or -1. The JVM takes it over. */
    int listener;
    bool resident;
    /* Options for the JVM and the engine. With any, the JVM writes to the front's standard error. */
    char *const *options;
    size_t option_count;
};

/* Tells whether an argument is meant for the JVM or the engine, such as --vm.Xmx1g or --cpusampler. */
bool is_jvm_option(const char *argument);

/* Starts a JVM that is neither a child of the front nor in its session, and returns the connection to it. */
int start_jvm(const struct jvm *jvm);

/* Replaces this process by GraalVM's polyglot launcher. */
_Noreturn void exec_polyglot(const char *home, char *const *arguments, size_t count);

#endif
