#include "front.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <sysexits.h>
#include <unistd.h>

#include "command.h"
#include "events.h"
#include "inheritance.h"
#include "protocol.h"
#include "support.h"
#include "terminal.h"

enum { REQUESTS, EVENTS, SIGNALS, OWN_FDS };
enum { STOP_CHECK_MICROS = 200000 };

struct front {
    int fds[OWN_FDS];
    /* A stand-in is a fork of the front that is the process of a subshell, such as a background job. */
    bool is_stand_in;
    bool await_jvm;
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
    if (front->await_jvm) {
        message_receive(front->fds[REQUESTS], &front->request);
    }
    take_signal(fatal_signal);
    exit(status);
}

static pid_t spawn(struct front *front) {
    struct message *request = &front->request;
    /* The front follows its commands, so that it keeps no file system busy and /proc/$$/cwd is of use. */
    if (request->fd_count > 0) {
        (void)!fchdir(request->fds[request->fd_count - 1]);
    }
    return spawn_command(request, &front->command_mask);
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

/* Returns false in the stand-in, which has nothing to answer yet. */
static bool fork_stand_in(struct front *front) {
    pid_t group = get_int(&front->request);
    bool foreground = get_int(&front->request) != 0;
    int requests[2] = {-1, -1};
    int events[2] = {-1, -1};
    pid_t pid = make_socket_pair(requests) < 0 || make_socket_pair(events) < 0 ? -errno : result_of(fork());
    if (pid == 0) {
        close(requests[1]);
        close(events[1]);
        close(front->fds[REQUESTS]);
        close(front->fds[EVENTS]);
        front->fds[REQUESTS] = requests[0];
        front->fds[EVENTS] = events[0];
        front->is_stand_in = true;
        front->await_jvm = false;
        release_error_stream();
        return false;
    }
    close(requests[0]);
    close(events[0]);
    pid = pid > 0 ? place_in_group(pid, group, foreground) : pid;
    put_int(&front->answer, pid);
    if (pid > 0) {
        put_fd(&front->answer, requests[1]);
        put_fd(&front->answer, events[1]);
    } else {
        close(requests[1]);
        close(events[1]);
    }
    return true;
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
    switch (get_int(request)) {
    case REQUEST_SPAWN:
        put_int(answer, spawn(front));
        break;
    case REQUEST_EXEC:
        put_int(answer, exec_command(request, &front->command_mask, front->fds, OWN_FDS));
        break;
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
    case REQUEST_FORK:
        return fork_stand_in(front);
    default:
        fail("unknown request from the JVM");
    }
    return true;
}

static void handle_request(struct front *front) {
    if (!message_receive(front->fds[REQUESTS], &front->request)) {
        if (front->is_stand_in) {
            exit(EX_SOFTWARE);
        }
        fail("the JVM that ran this shell has ended unexpectedly");
    }
    bool answered = perform(front);
    /* The command's files are closed first: the shell may count on being the last to hold a pipe. */
    message_clear(&front->request);
    if (answered) {
        message_send(front->fds[REQUESTS], &front->answer);
    }
    message_clear(&front->answer);
}

static _Noreturn void loop(struct front *front) {
    bool events_pending = true;
    while (true) {
        /* Events wait until their socket has room, since the thread that reads them may be waiting for an answer. */
        struct pollfd ready[] = {
            {front->fds[REQUESTS], POLLIN, 0},
            {front->fds[events_pending ? EVENTS : SIGNALS], events_pending ? POLLOUT : POLLIN, 0},
        };
        poll(ready, 2, -1);
        if (ready[1].revents != 0) {
            events_pending = !events_pending || report_events(front->fds[SIGNALS], front->fds[EVENTS]);
        }
        if (ready[0].revents != 0) {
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
    front->fds[SIGNALS] = signalfd(-1, &all, SFD_CLOEXEC | SFD_NONBLOCK);
    if (front->fds[SIGNALS] < 0 || make_socket_pair(events) < 0) {
        fail("cannot start: %s", strerror(errno));
    }
    front->fds[EVENTS] = events[0];
    /* SIGSTOP makes no event, so whenever there has been none for a while the shell looks whether we are stopped. */
    setsockopt(events[1], SOL_SOCKET, SO_RCVTIMEO, &(struct timeval){0, STOP_CHECK_MICROS}, sizeof(struct timeval));
    put_fd(&front->answer, events[1]);
    message_send(front->fds[REQUESTS], &front->answer);
    message_clear(&front->answer);
}

void serve(int socket, char *const *arguments, bool await_jvm) {
    struct front front = {.fds = {[REQUESTS] = socket}, .await_jvm = await_jvm};
    if (message_receive(socket, &front.request) && get_int(&front.request) == REQUEST_START) {
        start(&front, arguments);
        loop(&front);
    }
    free(front.request.bytes);
    close(socket);
}
