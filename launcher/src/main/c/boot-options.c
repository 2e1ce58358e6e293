#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <sys/resource.h>
#include <unistd.h>
#ifdef __x86_64__
#include <cpuid.h>
#endif

#include "boot.h"
#include "support.h"

static const char VM_PREFIX[] = "--vm.";

/* The options are never freed. */
static void add(JavaVMInitArgs *all, char *option) {
    all->options = resize(all->options, (size_t)all->nOptions + 1, sizeof *all->options);
    all->options[all->nOptions++] = (JavaVMOption){option, NULL};
}

bool is_vm_option(const char *word) {
    return strncmp(word, VM_PREFIX, strlen(VM_PREFIX)) == 0;
}

static void add_defaults(JavaVMInitArgs *all, const char *path) {
    FILE *file = fopen(path, "re");
    if (file == NULL) {
        fail("%s: %s", path, strerror(errno));
    }
    for (char *word; fscanf(file, "%ms", &word) == 1;) {
        if (word[0] != '#') {
            add(all, word);
        } else if (fscanf(file, "%*[^\n]") == EOF) {
            break;
        }
    }
    fclose(file);
}

/* The JVM reserves gigabytes that it hardly uses, and so do the stacks of shell code. */
static void add_memory_options(JavaVMInitArgs *all) {
    uint64_t bytes = address_space();
    if (bytes <= INT64_MAX) {
        add(all, text_of("-XX:ErgoHeapSizeLimit=%" PRIu64, bytes / 4));
        add(all, "-XX:CompressedClassSpaceSize=64m");
        add(all, "-XX:ReservedCodeCacheSize=64m");
        add(all, text_of("-Dtbash.addressSpace=%" PRIu64, bytes));
    }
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

static void add_cache(JavaVMInitArgs *all, const char *home) {
    /* The cache is tied to the spelling of the module path, and this one survives a move of the distribution. */
    if (chdir(home) < 0 || access("/proc/self/cwd", F_OK) < 0) {
        add(all, text_of("--module-path=%s/lib/compiler.jar", home));
        return;
    }
    add(all, "--module-path=/proc/self/cwd/lib/compiler.jar");
    if (faccessat(AT_FDCWD, "lib/tbash.aot", R_OK, AT_EACCESS) == 0) {
        add(all, text_of("-XX:AOTCache=%s/lib/tbash.aot", home));
        /* The JVM does not check that this processor can run the machine code in the cache. */
        char trained[128];
        read_text(AT_FDCWD, "lib/tbash.cpu", trained, sizeof trained);
        if (strcmp(trained, processor_features()) != 0) {
            add(all, "-XX:-AOTAdapterCaching");
        }
    }
}

JavaVMInitArgs jvm_options(const char *home, char *const *words, bool tools) {
    JavaVMInitArgs all = {.version = JNI_VERSION_21};
    add_defaults(&all, text_of("%s/lib/jvm.options", home));
    /* This spares the JVM a search for the first thread's stack. */
    add(&all, "-Dsun.java.launcher=SUN_STANDARD");
    add(&all, text_of("-Djava.library.path=%s/lib", home));
    add(&all, text_of("-Dtruffle.attach.library=%s/lib/libtruffleattach.so", home));
    add(&all, text_of("-XX:CompilerDirectivesFile=%s/lib/compiler-directives.json", home));
    add(&all, text_of("-Djava.class.path=%s/lib/launcher.jar", home));
    add_memory_options(&all);
    if (tools) {
        add(&all, text_of("--module-path=%s/lib/compiler.jar:%s/modules", home, home));
        add(&all, "--add-modules=ALL-MODULE-PATH");
    } else {
        add_cache(&all, home);
    }
    if (strcmp(words[0], "POLYGLOT") == 0) {
        add(&all, "-Xss256m");
        add(&all, "-Dpolyglot.bash.Program=true");
    }
    for (; *words != NULL; words++) {
        if (is_vm_option(*words)) {
            add(&all, text_of("-%s", *words + strlen(VM_PREFIX)));
        }
    }
    return all;
}
