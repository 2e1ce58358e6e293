/*
 * The front: to the system this small process is the shell. It finds or starts a JVM, in which the shell's code runs,
 * and does for it what only the real process can do. One executable has the names tbash, tbash-resident and polyglot.
 */
#include <errno.h>
#include <limits.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "front.h"
#include "jvm.h"
#include "rendezvous.h"
#include "resident.h"
#include "support.h"

enum { STATUS_USAGE = 2, ATTACH_PATIENCE_MILLIS = 30000 };

/* Cuts the last component off a path, and returns it. */
static char *split_last(char *path) {
    char *slash = strrchr(path, '/');
    if (slash == NULL) {
        fail("the executable is not in the bin folder of its distribution");
    }
    *slash = '\0';
    return slash + 1;
}

/* Finds the distribution, and returns the executable's own name, whatever link led to it. */
static const char *locate(char home[static PATH_MAX]) {
    ssize_t length = readlink("/proc/self/exe", home, PATH_MAX - 1);
    if (length < 0) {
        fail("/proc/self/exe: %s", strerror(errno));
    }
    home[length] = '\0';
    const char *name = split_last(home);
    split_last(home);
    return name;
}

static bool wants_resident(const char *name) {
    const char *setting = getenv("TBASH_RESIDENT");
    return strcmp(name, "tbash-resident") == 0 || (setting != NULL && strcmp(setting, "1") == 0);
}

/* Returns only if the JVM, which others have started, does not take the shell on. It may be ending, or stopped. */
static void attach(int connection, char *const *arguments) {
    if (poll(&(struct pollfd){connection, POLLIN, 0}, 1, ATTACH_PATIENCE_MILLIS) > 0) {
        serve(connection, arguments, false);
    } else {
        close(connection);
    }
}

/* Returns only if the JVM did not take the shell on. The options for it are the first arguments after the name. */
static void run_privately(const char *home, uint64_t key, char **arguments, size_t option_count) {
    struct jvm jvm = {
        .home = home,
        .listener = key != 0 ? listen_for_descendants(key) : -1,
        .options = arguments + 1,
        .option_count = option_count,
    };
    int connection = start_jvm(&jvm);
    arguments[option_count] = arguments[0];
    serve(connection, arguments + option_count, option_count > 0);
}

static int manage_residents(bool stop) {
    if (visit_residents(stop) > 0) {
        return EXIT_SUCCESS;
    }
    puts("no resident server is running");
    return stop ? EXIT_SUCCESS : EXIT_FAILURE;
}

int main(int argc, char **argv) {
    if (argc == 0) {
        fail("started without a name");
    }
    char home[PATH_MAX];
    const char *name = locate(home);
    if (strcmp(name, "polyglot") == 0) {
        exec_polyglot(home, argv + 1, (size_t)argc - 1);
    }
    bool stop = argc == 2 && strcmp(argv[1], "--resident-stop") == 0;
    if (stop || (argc == 2 && strcmp(argv[1], "--resident-status") == 0)) {
        return manage_residents(stop);
    }
    size_t options = 0;
    while (argv[options + 1] != NULL && is_jvm_option(argv[options + 1])) {
        options++;
    }
    uint64_t key = sharing_key(home);
    if (key != 0 && options == 0) {
        int connection = wants_resident(name) ? connect_to_resident(home, key) : connect_to_ancestor(key);
        if (connection >= 0) {
            attach(connection, argv);
        }
    }
    run_privately(home, key, argv, options);
    if (options > 0) {
        /* The JVM has said what is wrong with them. */
        return STATUS_USAGE;
    }
    fail("cannot start the JVM in %s/runtime; the option --vm.XX:+DisplayVMOutput shows why", home);
}
