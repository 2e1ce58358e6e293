#include "front.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <sysexits.h>
#include <unistd.h>

#include "command.h"
#include "events.h"
#include "inheritance.h"
#include "keeper.h"
#include "protocol.h"
#include "support.h"
#include "table.h"
#include "terminal.h"


struct front {
    /* A stand-in is a fork of the front that is the process of a subshell, such as a background job. */
    bool is_stand_in;
    enum jvm_mode mode;
    sigset_t command_mask;
    struct message request;
    struct message answer;
};

static int result_of(int returned) {
    return returned < 0 ? -errno : returned;
}

static int make_socket_pair(int pair[2]) {
    return result_of(socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, pair));
}

/* Lets a signal have its default effect on the front. 0 is for none. */
static void take_signal(int number) {
    if (number == 0) {
        return;
    }
    sigset_t only;
    sigemptyset(&only);
    sigaddset(&only, number);
    raise(number);
    sigprocmask(SIG_UNBLOCK, &only, NULL);
    sigprocmask(SIG_BLOCK, &only, NULL);
}

static _Noreturn void finish(struct front *front) {
    int status = get_int(&front->request);
    int fatal_signal = get_int(&front->request);
    bool jobs_remain = get_int(&front->request) != 0;
    if (front->mode == MODE_ATTENDED) {
        message_receive(own_fds[REQUESTS], &front->request);
        await_keeper();
    } else if (front->mode == MODE_AWAITED && !jobs_remain) {
        await_jvm(own_fds[REQUESTS]);
    }
    take_signal(fatal_signal);
    exit(status);
}

/* The JVM has closed its own descriptors of the lent files, so that they end with the program's. */
static int exec_or_return_files(struct front *front) {
    struct message *request = &front->request;
    int error = exec_command(request, &front->command_mask, front->mode == MODE_AWAITED);
    for (int32_t count = get_int(request); count > 0; count--) {
        int copy = fcntl(resolve(request, get_int(request)), F_DUPFD_CLOEXEC, 0);
        if (copy < 0) {
            break;
        }
        put_fd(&front->answer, copy);
    }
    return error;
}

/* Returns the child's pid, or kills it if it cannot join the group. */
static pid_t place_in_group(pid_t child, pid_t group, bool foreground) {
    if (group != SHELL_GROUP && setpgid(child, group) < 0) {
        int error = errno;
        kill(child, SIGKILL);
        waitpid(child, NULL, 0);
        return -error;
    }
    if (foreground) {
        set_foreground_group(getpgid(child));
    }
    return child;
}

static void replace_own(int which, int pair[2]) {
    require(dup3(pair[0], own_fds[which], O_CLOEXEC), "cannot start a subshell");
    close(pair[0]);
    close(pair[1]);
}

/* Returns 0 in the stand-in. */
static pid_t fork_stand_in(struct front *front) {
    pid_t group = get_int(&front->request);
    bool foreground = get_int(&front->request) != 0;
    int requests[2] = {-1, -1};
    int events[2] = {-1, -1};
    pid_t pid = make_socket_pair(requests) < 0 || make_socket_pair(events) < 0 ? -errno : result_of(fork());
    if (pid == 0) {
        replace_own(REQUESTS, requests);
        replace_own(EVENTS, events);
        forget_unsent_events();
        front->is_stand_in = true;
        front->mode = MODE_PRIVATE;
        return 0;
    }
    close(requests[0]);
    close(events[0]);
    pid = pid > 0 ? place_in_group(pid, group, foreground) : pid;
    if (pid > 0) {
        put_fd(&front->answer, requests[1]);
        put_fd(&front->answer, events[1]);
    } else {
        close(requests[1]);
        close(events[1]);
    }
    return pid;
}

/* Carries out a request that starts with a state. Returns false in a new stand-in, which has nothing to answer yet. */
static bool perform_in_state(struct front *front, enum request kind) {
    int result = adopt_state(&front->request);
    if (result == 0 && kind != REQUEST_PUBLISH) {
        result = kind == REQUEST_SPAWN  ? spawn_command(&front->request, &front->command_mask)
                 : kind == REQUEST_EXEC ? exec_or_return_files(front)
                                        : fork_stand_in(front);
    }
    if (result == -EMFILE) {
        drop_descriptors();
    }
    put_int(&front->answer, result);
    return kind != REQUEST_FORK || result != 0;
}

static int drop_privileges(void) {
    return result_of(setresgid(getgid(), getgid(), getgid()) < 0 ? -1 : setresuid(getuid(), getuid(), getuid()));
}

static void put_child_times(struct message *answer) {
    struct rusage usage;
    put_int(answer, result_of(getrusage(RUSAGE_CHILDREN, &usage)));
    put_long(answer, usage.ru_utime.tv_sec * INT64_C(1000000) + usage.ru_utime.tv_usec);
    put_long(answer, usage.ru_stime.tv_sec * INT64_C(1000000) + usage.ru_stime.tv_usec);
}

static void put_terminal(struct message *answer) {
    int fd = open_terminal();
    put_int(answer, fd);
    if (fd >= 0) {
        put_fd(answer, fd);
    }
}

/* Carries out the request, and tells whether there is an answer. */
static bool perform(struct front *front) {
    struct message *request = &front->request;
    struct message *answer = &front->answer;
    enum request kind = (enum request)get_int(request);
    switch (kind) {
    case REQUEST_SPAWN:
    case REQUEST_EXEC:
    case REQUEST_FORK:
    case REQUEST_PUBLISH:
        return perform_in_state(front, kind);
    case REQUEST_EXIT:
        finish(front);
    case REQUEST_KILL_GROUP: {
        pid_t group = get_int(request);
        put_int(answer, result_of(killpg(group, get_int(request))));
        break;
    }
    case REQUEST_SUSPEND:
        take_signal(get_int(request));
        put_int(answer, 0);
        break;
    case REQUEST_SET_GROUP:
        put_int(answer, result_of(setpgid(0, get_int(request))));
        break;
    case REQUEST_GET_FOREGROUND:
        put_int(answer, foreground_group());
        break;
    case REQUEST_SET_FOREGROUND:
        put_int(answer, set_foreground_group(get_int(request)));
        break;
    case REQUEST_OPEN_TERMINAL:
        put_terminal(answer);
        break;
    case REQUEST_CHILD_TIMES:
        put_child_times(answer);
        break;
    case REQUEST_RENAME:
        put_int(answer, result_of(prctl(PR_SET_NAME, get_string(request))));
        break;
    case REQUEST_DROP_PRIVILEGES:
        put_int(answer, drop_privileges());
        break;
    case REQUEST_WAKE_READER:
        wake_reader();
        put_int(answer, 0);
        break;
    default:
        fail("unknown request from the JVM");
    }
    return true;
}

static void handle_request(struct front *front) {
    if (!message_receive(own_fds[REQUESTS], &front->request)) {
        if (front->is_stand_in) {
            exit(EX_SOFTWARE);
        }
        fail("the JVM that ran this shell has ended unexpectedly");
    }
    bool answered = perform(front);
    /* The command's files are closed first: the shell may count on being the last to hold a pipe. */
    message_clear(&front->request);
    if (answered && !message_send(own_fds[REQUESTS], &front->answer)) {
        /* If only the descriptors were refused, the shell can still be told. */
        int error = errno;
        message_clear(&front->answer);
        put_int(&front->answer, -error);
        message_send(own_fds[REQUESTS], &front->answer);
    }
    message_clear(&front->answer);
}

static _Noreturn void loop(struct front *front) {
    /* Children that the shell has inherited may have ended already. */
    report_events();
    while (true) {
        bool congested = has_unsent_events();
        struct pollfd ready[] = {
            [REQUESTS] = {own_fds[REQUESTS], POLLIN, 0},
            [EVENTS] = {own_fds[EVENTS], congested ? POLLIN | POLLOUT : POLLIN, 0},
            [SIGNALS] = {congested ? -1 : own_fds[SIGNALS], POLLIN, 0},
        };
        require((int)TEMP_FAILURE_RETRY(poll(ready, OWN_FDS, -1)), "poll");
        /* A file that was dropped before a request is gone by the time of the request. */
        if (ready[EVENTS].revents != 0) {
            drop_files();
        }
        if (ready[SIGNALS].revents != 0) {
            report_events();
        }
        if (ready[REQUESTS].revents != 0) {
            handle_request(front);
        }
    }
}

/* Up to here signals had their usual effect. From now on the shell decides. */
static void start(struct front *front, char *const *arguments) {
    sigset_t all;
    sigfillset(&all);
    sigprocmask(SIG_SETMASK, &all, &front->command_mask);
    sigdelset(&front->command_mask, SIGCHLD);

    message_clear(&front->answer);
    put_int(&front->answer, 0);
    hand_over_inheritance(&front->answer, arguments);
    int events[2];
    own_fds[SIGNALS] = require(signalfd(-1, &all, SFD_CLOEXEC | SFD_NONBLOCK), "cannot start: signalfd");
    require(make_socket_pair(events), "cannot start: socketpair");
    own_fds[EVENTS] = events[0];
    put_fd(&front->answer, events[1]);
    if (!message_send(own_fds[REQUESTS], &front->answer)) {
        fail("cannot hand the shell to the JVM: sendmsg: %s", strerror(errno));
    }
    message_clear(&front->answer);
    hide_own_descriptors();
}

void serve(int socket, char *const *arguments, enum jvm_mode mode) {
    struct front front = {.mode = mode};
    own_fds[REQUESTS] = socket;
    if (message_receive(socket, &front.request) && get_int(&front.request) == REQUEST_START) {
        start(&front, arguments);
        loop(&front);
    }
    free(front.request.bytes);
    close(socket);
}
