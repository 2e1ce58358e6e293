/*
 * The front: to the system this small process is the shell. It finds or starts a JVM, in which the shell's code runs,
 * and does for it what only the real process can do. One executable has the names tbash, tbash-resident and polyglot.
 */
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "front.h"
#include "jvm.h"
#include "rendezvous.h"
#include "resident.h"
#include "support.h"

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

static void try_serve(int connection, char *const *arguments) {
    if (connection >= 0) {
        serve(connection, arguments, false);
    }
}

/* Each step returns only if its JVM did not take the shell on. */
static void run(const char *home, bool resident, char *const *arguments) {
    uint64_t key = sharing_key(home);
    if (key != 0) {
        try_serve(resident ? connect_to_resident(home, key) : connect_to_ancestor(key), arguments);
    }
    struct jvm private = {.home = home, .listener = key != 0 ? listen_for_descendants(key) : -1};
    serve(start_jvm(&private), arguments, false);
}

/* The options would apply to every shell in the JVM, so this one has it alone. */
static void run_with_options(const char *home, char **arguments, size_t count) {
    struct jvm single = {.home = home, .listener = -1, .options = arguments + 1, .option_count = count};
    int connection = start_jvm(&single);
    arguments[count] = arguments[0];
    serve(connection, arguments + count, true);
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
    if (options > 0) {
        run_with_options(home, argv, options);
        return 2;
    }
    run(home, wants_resident(name), argv);
    fail("cannot start the JVM in %s/runtime; the option --vm.showversion shows why", home);
}
