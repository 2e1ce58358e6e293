#include "resources.h"

/* One batch of descriptors that arrive with a request, and the front's own. */
enum { SPARE_DESCRIPTORS = FDS_PER_CALL + 16 };

static struct rlimit current[LIMIT_COUNT];
static rlim_t shell_file_limit;

void lift_limit(int resource) {
    struct rlimit limit;
    if (getrlimit(resource, &limit) == 0 && limit.rlim_cur != limit.rlim_max) {
        limit.rlim_cur = limit.rlim_max;
        setrlimit(resource, &limit);
    }
}

static bool is_current(int resource, const struct rlimit *limit) {
    return limit->rlim_cur == current[resource].rlim_cur && limit->rlim_max == current[resource].rlim_max;
}

static void change(int resource, struct rlimit limit) {
    if (!is_current(resource, &limit) && setrlimit(resource, &limit) == 0) {
        current[resource] = limit;
    }
}

static void take_stock(void) {
    for (int resource = 0; resource < LIMIT_COUNT; resource++) {
        if (getrlimit(resource, &current[resource]) < 0) {
            current[resource] = (struct rlimit){RLIM_INFINITY, RLIM_INFINITY};
        }
    }
}

void put_limits(struct message *message) {
    take_stock();
    shell_file_limit = current[RLIMIT_NOFILE].rlim_cur;
    for (int resource = 0; resource < LIMIT_COUNT; resource++) {
        put_long(message, (int64_t)current[resource].rlim_cur);
        put_long(message, (int64_t)current[resource].rlim_max);
    }
}

void get_limits(struct message *message, struct limits *limits) {
    limits->resources = (uint32_t)get_int(message);
    for (int resource = 0; resource < LIMIT_COUNT; resource++) {
        if (limits->resources >> resource & 1) {
            limits->values[resource].rlim_cur = (rlim_t)get_long(message);
            limits->values[resource].rlim_max = (rlim_t)get_long(message);
        }
    }
}

void adopt_limits(const struct limits *limits) {
    for (int resource = 0; resource < LIMIT_COUNT; resource++) {
        /* The JVM's threads count as processes, so the limit on those could stop every command. */
        if (!(limits->resources >> resource & 1) || resource == RLIMIT_NPROC) {
            continue;
        }
        struct rlimit limit = limits->values[resource];
        if (resource == RLIMIT_NOFILE) {
            shell_file_limit = limit.rlim_cur;
        }
        if (resource != RLIMIT_NOFILE || limit.rlim_max > current[resource].rlim_max) {
            change(resource, limit);
        }
    }
}

void fit_file_limit(rlim_t used) {
    rlim_t hard = current[RLIMIT_NOFILE].rlim_max;
    bool fits = shell_file_limit >= SPARE_DESCRIPTORS && used <= shell_file_limit - SPARE_DESCRIPTORS;
    change(RLIMIT_NOFILE, (struct rlimit){fits && shell_file_limit < hard ? shell_file_limit : hard, hard});
}

bool impose_limits(const struct limits *limits) {
    for (int resource = 0; resource < LIMIT_COUNT; resource++) {
        const struct rlimit *limit = &limits->values[resource];
        if ((limits->resources >> resource & 1) && !is_current(resource, limit) && setrlimit(resource, limit) < 0) {
            return false;
        }
    }
    return true;
}

void recover_limits(void) {
    take_stock();
    fit_file_limit(RLIM_INFINITY);
}
