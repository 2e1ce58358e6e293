/* Usage: landlock COMMAND...  Runs a command that may create no file. The status is 77 if the kernel has no Landlock. */
#include <linux/landlock.h>
#include <sys/syscall.h>
#include <unistd.h>

int main(int argc, char **argv) {
    struct landlock_ruleset_attr rules = {.handled_access_fs = LANDLOCK_ACCESS_FS_MAKE_REG};
    long set = syscall(SYS_landlock_create_ruleset, &rules, sizeof rules, 0);
    if (argc < 2 || set < 0 || syscall(SYS_landlock_restrict_self, set, 0) < 0) {
        return 77;
    }
    return execvp(argv[1], argv + 1);
}
