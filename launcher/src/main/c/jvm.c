#include "jvm.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/eventfd.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include "inheritance.h"
#include "protocol.h"
#include "support.h"

static const char VM_PREFIX[] = "--vm.";

enum { FIXED_WORDS = 24 };

/* The words are never freed, as the process is about to exec. */
struct command_line {
    char **words;
    size_t count;
};

static bool is_vm_option(const char *argument) {
    return strncmp(argument, VM_PREFIX, strlen(VM_PREFIX)) == 0;
}

bool is_jvm_option(const char *argument) {
    static const char *const tools[] = {"cpusampler", "cputracer", "memtracer", "heapmonitor", "dap", "inspect"};
    if (strncmp(argument, "--", 2) != 0) {
        return false;
    }
    const char *name = argument + 2;
    size_t length = strcspn(name, ".=");
    for (size_t i = 0; i < sizeof tools / sizeof *tools; i++) {
        if (strlen(tools[i]) == length && strncmp(name, tools[i], length) == 0) {
            return true;
        }
    }
    return length > 0 && name[length] == '.';
}

static void add(struct command_line *line, char *word) {
    line->words[line->count++] = word;
    line->words[line->count] = NULL;
}

/* Returns the most memory that the JVM may map, as "ulimit -v" or "ulimit -d" have left it. */
static rlim_t address_space(void) {
    struct rlimit all = {RLIM_INFINITY, RLIM_INFINITY};
    struct rlimit data = all;
    getrlimit(RLIMIT_AS, &all);
    getrlimit(RLIMIT_DATA, &data);
    return all.rlim_max < data.rlim_max ? all.rlim_max : data.rlim_max;
}

/* The JVM reserves gigabytes that it hardly uses, and so do the stacks of shell code. */
static void add_memory_options(struct command_line *line) {
    rlim_t bytes = address_space();
    if (bytes <= INT64_MAX) {
        add(line, text_of("-XX:ErgoHeapSizeLimit=%" PRIu64, (uint64_t)bytes / 4));
        add(line, "-XX:CompressedClassSpaceSize=64m");
        add(line, "-XX:ReservedCodeCacheSize=64m");
        add(line, text_of("-Dtbash.addressSpace=%" PRIu64, (uint64_t)bytes));
    }
}

/*
 * Starts a command line with all that comes before the main class. Tools need further modules, which rule out the
 * cache, and write their files to the working directory. Without them this changes to the distribution's folder.
 */
static struct command_line java_command(const char *home, char *const *options, size_t count, bool tools) {
    struct command_line line = {resize(NULL, FIXED_WORDS + count, sizeof(char *)), 0};
    add(&line, text_of("%s/runtime/bin/java", home));
    add(&line, text_of("@%s/lib/jvm.options", home));
    add(&line, text_of("-Djava.library.path=%s/lib", home));
    add(&line, text_of("-Dtruffle.attach.library=%s/lib/libtruffleattach.so", home));
    add(&line, text_of("-XX:CompilerDirectivesFile=%s/lib/compiler-directives.json", home));
    add(&line, text_of("--class-path=%s/lib/launcher.jar", home));
    add_memory_options(&line);
    if (tools) {
        add(&line, text_of("--module-path=%s/lib/compiler.jar:%s/modules", home, home));
        add(&line, "--add-modules=ALL-MODULE-PATH");
    } else {
        /* The cache is tied to the spelling of the module path, and this one survives a move of the distribution. */
        (void)!chdir(home);
        add(&line, "--module-path=/proc/self/cwd/lib/compiler.jar");
        char *cache = text_of("%s/lib/tbash.aot", home);
        if (access(cache, R_OK) == 0) {
            add(&line, text_of("-XX:AOTCache=%s", cache));
        }
    }
    for (size_t i = 0; i < count; i++) {
        if (is_vm_option(options[i])) {
            add(&line, text_of("-%s", options[i] + strlen(VM_PREFIX)));
        }
    }
    return line;
}

static void add_other_options(struct command_line *line, char *const *options, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (!is_vm_option(options[i])) {
            add(line, options[i]);
        }
    }
}

static bool needs_tools(const struct jvm *jvm) {
    for (size_t i = 0; i < jvm->option_count; i++) {
        const char *option = jvm->options[i];
        if (!is_vm_option(option) && strncmp(option, "--engine.", strlen("--engine.")) != 0) {
            return true;
        }
    }
    return false;
}

static void close_from(int first) {
    if (syscall(SYS_close_range, first, ~0U, 0) < 0) {
        for (int fd = first, end = (int)sysconf(_SC_OPEN_MAX); fd < end; fd++) {
            close(fd);
        }
    }
}

/* Makes fds[i] descriptor i, and closes all others. */
static void arrange_descriptors(int fds[static JVM_FDS]) {
    for (int i = 0; i < JVM_FDS; i++) {
        fds[i] = fcntl(fds[i], F_DUPFD, JVM_FDS);
    }
    for (int i = 0; i < JVM_FDS; i++) {
        dup2(fds[i], i);
    }
    close_from(JVM_FDS);
}

/* What was meant for the script must not bind the JVM. */
static void shed_inheritance(void) {
    static const int resources[] = {RLIMIT_CPU, RLIMIT_FSIZE, RLIMIT_DATA, RLIMIT_NPROC, RLIMIT_NOFILE, RLIMIT_AS};
    for (size_t i = 0; i < sizeof resources / sizeof *resources; i++) {
        lift_limit(resources[i]);
    }
    for (int number = 1; number <= LAST_SIGNAL; number++) {
        signal(number, SIG_DFL);
    }
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    setsid();
}

/* Runs in a child of the front, and ends once a child of its own has become the JVM. */
static _Noreturn void detach(const struct jvm *jvm, int connection, pid_t front) {
    struct command_line line = java_command(jvm->home, jvm->options, jvm->option_count, needs_tools(jvm));
    add(&line, "org.trufflebash.launcher.Main");
    add(&line, jvm->option_count > 0 ? "ATTENDED" : jvm->resident ? "RESIDENT" : "PRIVATE");
    add_other_options(&line, jvm->options, jvm->option_count);

    shed_inheritance();
    if (jvm->option_count == 0) {
        /* Each shell applies its own umask to the files that it creates. Only options make the JVM write any itself. */
        umask(0);
    }
    int null = open("/dev/null", O_RDWR);
    int output = jvm->option_count > 0 && fcntl(STDERR_FILENO, F_GETFD) == 0 ? STDERR_FILENO : null;
    int listener = jvm->listener >= 0 ? jvm->listener : null;
    int owner = jvm->resident ? eventfd(0, 0) : (int)syscall(SYS_pidfd_open, front, 0);
    arrange_descriptors((int[JVM_FDS]){null, output, output, connection, listener, owner >= 0 ? owner : null});
    /* The empty environment keeps out JAVA_TOOL_OPTIONS and its like. The locale lets Java spell any path. */
    char *environment[] = {"LC_ALL=C.UTF-8", address_space() == RLIM_INFINITY ? NULL : "MALLOC_ARENA_MAX=2", NULL};
    if (vfork() == 0) {
        /* A client learns the pid of whoever called this last. */
        listen(JVM_LISTENER, SOMAXCONN);
        execve(line.words[0], line.words, environment);
        _exit(EXIT_FAILURE);
    }
    _exit(EXIT_SUCCESS);
}

int start_jvm(const struct jvm *jvm) {
    int pair[2];
    pid_t front = getpid();
    pid_t child = socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, pair) < 0 ? -1 : fork();
    if (child < 0) {
        fail("cannot start the JVM: %s", strerror(errno));
    }
    if (child == 0) {
        detach(jvm, pair[1], front);
    }
    close(pair[1]);
    close(jvm->listener);
    waitpid(child, NULL, 0);
    return pair[0];
}

void exec_polyglot(const char *home, char *const *arguments, size_t count) {
    struct command_line line = java_command(home, arguments, count, true);
    add(&line, "-Xss256m");
    add(&line, "-Dpolyglot.bash.Program=true");
    add(&line, "org.graalvm.launcher.PolyglotLauncher");
    add_other_options(&line, arguments, count);
    execv(line.words[0], line.words);
    fail("%s: %s", line.words[0], strerror(errno));
}
