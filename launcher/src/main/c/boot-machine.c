/* What the JVM's options depend on. */
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <sys/sysinfo.h>
#ifdef __x86_64__
#include <cpuid.h>
#endif

#include "boot.h"
#include "support.h"

/* Returns the least limit of a control group and of those above it. In a container only the top one has a folder. */
static uint64_t limit_in(const char *mount, const char *group, const char *file) {
    uint64_t least = UINT64_MAX;
    for (int length = (int)strcspn(group, "\n"); length >= 0; length--) {
        if (length == 0 || group[length] == '/' || group[length] == '\n') {
            char text[32];
            char *path = text_of("%s%.*s/%s", mount, length, group, file);
            read_text(AT_FDCWD, path, text, sizeof text);
            free(path);
            uint64_t limit = strtoull(text, NULL, 10);
            least = limit > 0 && limit < least ? limit : least;
        }
    }
    return least;
}

uint64_t available_memory(void) {
    char groups[4096] = "\n";
    read_text(AT_FDCWD, "/proc/self/cgroup", groups + 1, sizeof groups - 1);
    const char *old = strstr(groups, ":memory:");
    const char *unified = strstr(groups, "\n0::");
    uint64_t limit = UINT64_MAX;
    if (old != NULL) {
        limit = limit_in("/sys/fs/cgroup/memory", old + strlen(":memory:"), "memory.limit_in_bytes");
    } else if (unified != NULL) {
        limit = limit_in("/sys/fs/cgroup", unified + strlen("\n0::"), "memory.max");
    }
    struct sysinfo machine;
    uint64_t total = sysinfo(&machine) == 0 ? (uint64_t)machine.totalram * machine.mem_unit : UINT64_MAX;
    return total < limit ? total : limit;
}

char *processor_features(void) {
#ifdef __x86_64__
    unsigned unused, basic[2], extended[3] = {0}, enabled = 0;
    __cpuid(1, unused, unused, basic[0], basic[1]);
    __get_cpuid_count(7, 0, &unused, &extended[0], &extended[1], &extended[2]);
    if (basic[0] & bit_OSXSAVE) {
        __asm__("xgetbv" : "=a"(enabled), "=d"(unused) : "c"(0));
    }
    return text_of("%x %x %x %x %x %x\n", basic[0], basic[1], extended[0], extended[1], extended[2], enabled);
#else
    return text_of("%lx %lx\n", getauxval(AT_HWCAP), getauxval(AT_HWCAP2));
#endif
}
