#include "diagnosis.h"

#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#include "front.h"
#include "jvm.h"
#include "keeper.h"
#include "support.h"

static const char *after(const char *line, const char *prefix) {
    return strncmp(line, prefix, strlen(prefix)) == 0 ? line + strlen(prefix) : line;
}

/* Skips the names of exception classes that a message starts with. */
static const char *without_classes(const char *message) {
    size_t length = strcspn(message, " ");
    bool is_class = length > 0 && message[length] == ' ' && message[length - 1] == ':' &&
                    (after(message, "java.") != message || after(message, "org.") != message);
    return is_class ? without_classes(message + length + 1) : message;
}

/* Picks the innermost cause of an exception, or else the first line that says anything, if there is one. */
static const char *cause_in(char *text) {
    const char *cause = NULL;
    for (const char *line = strtok(text, "\n"); line != NULL; line = strtok(NULL, "\n")) {
        line += strspn(line, "# ");
        bool is_heading = *line == '\0' || strstr(line, "Error occurred during initialization") != NULL ||
                          strstr(line, "compiler directives added") != NULL;
        if (after(line, "Caused by: ") != line || (cause == NULL && !is_heading)) {
            cause = after(after(after(line, "Caused by: "), "tbash: "), "Exception in thread \"main\" ");
        }
    }
    return cause != NULL ? without_classes(cause) : NULL;
}

void retry_and_explain(const char *home, char *const *arguments) {
    static char *const options[] = {"--vm.XX:+DisplayVMOutput"};
    int messages[2];
    require(pipe2(messages, O_CLOEXEC | O_NONBLOCK), "cannot start the JVM: pipe");
    struct jvm jvm = {
        .home = home,
        .mode = MODE_ATTENDED,
        .owner = getpid(),
        .listener = -1,
        .output = messages[1],
        .options = options,
        .option_count = 1,
    };
    int connection = start_jvm(&jvm);
    close(messages[1]);
    serve(connection, arguments, jvm.mode);
    int status = await_keeper();
    static char text[1 << 16];
    (void)!read(messages[0], text, sizeof text - 1);
    const char *cause = cause_in(text);
    if (cause == NULL) {
        cause = status == SIGKILL ? "Killed, as happens when memory runs out"
                : status != 0     ? strsignal(status)
                                  : "it ended without a word";
    }
    fail("cannot start the JVM: %s", cause);
}
