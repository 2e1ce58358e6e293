/*
 * The front: to the system this small process is the shell. It finds or starts a JVM, in which the shell's code runs,
 * and does for it what only the real process can do. One executable has the names tbash, tbash-resident and polyglot.
 */
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "diagnosis.h"
#include "front.h"
#include "home.h"
#include "jvm.h"
#include "rendezvous.h"
#include "resident.h"
#include "support.h"

enum { STATUS_USAGE = 2, ATTACH_PATIENCE_MILLIS = 30000 };

static bool wants_resident(const char *name) {
    const char *setting = getenv("TBASH_RESIDENT");
    return strcmp(name, "tbash-resident") == 0 || (setting != NULL && strcmp(setting, "1") == 0);
}

/* Returns only if the JVM, which others have started, does not take the shell on. It may be ending, or stopped. */
static void attach(int connection, char *const *arguments) {
    if (poll(&(struct pollfd){connection, POLLIN, 0}, 1, ATTACH_PATIENCE_MILLIS) > 0) {
        serve(connection, arguments, MODE_PRIVATE);
    } else {
        close(connection);
    }
}

/* Returns only if the JVM did not take the shell on. The options for it are the first arguments after the name. */
static void run_privately(const char *home, uint64_t key, char **arguments, size_t option_count) {
    enum jvm_mode mode = option_count > 0 ? MODE_ATTENDED : may_be_unmounted(home) ? MODE_AWAITED : MODE_PRIVATE;
    pid_t owner = mode == MODE_PRIVATE && key != 0 ? choose_owner() : getpid();
    struct jvm jvm = {
        .home = home,
        .mode = mode,
        .owner = owner,
        .output = option_count > 0 && fcntl(STDERR_FILENO, F_GETFD) == 0 ? STDERR_FILENO : -1,
        .listener = key != 0 ? listen_for_descendants(key, owner) : -1,
        .options = arguments + 1,
        .option_count = option_count,
    };
    int connection = start_jvm(&jvm);
    arguments[option_count] = arguments[0];
    serve(connection, arguments + option_count, jvm.mode);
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
    const char *name = find_home(home);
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
    retry_and_explain(home, argv);
}
