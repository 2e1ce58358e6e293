#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <unistd.h>

#include "boot.h"
#include "support.h"

static const char VM_PREFIX[] = "--vm.";

enum { AMPLE_MEMORY = 200 << 20, MEMORY_FOR_SERVER = 2000 << 20 };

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

/* An option that tells the JVM how much memory there is counts here too. */
static uint64_t memory_for(char *const *words) {
    static const char option[] = "--vm.XX:MaxRAM=";
    static const char units[] = "kmg";
    for (; *words != NULL; words++) {
        if (strncmp(*words, option, strlen(option)) == 0) {
            char *unit;
            uint64_t number = strtoull(*words + strlen(option), &unit, 10);
            const char *found = *unit != '\0' ? strchr(units, tolower(*unit)) : NULL;
            return found != NULL ? number << 10 * (found - units + 1) : number;
        }
    }
    return available_memory();
}

/* The young generation and the optimizing compilers would alone take more than a small container has. */
static void add_thrift(JavaVMInitArgs *all) {
    add(all, "-XX:NewSize=4m");
    add(all, "-XX:MaxNewSize=4m");
    add(all, "-XX:-UseTransparentHugePages");
    add(all, "-XX:TieredStopAtLevel=1");
    add(all, "-Dpolyglot.engine.Compilation=false");
}

/* A server has time between scripts, in which HotSpot is to finish its queue, and a heap that is worth touching once. */
static void add_server_options(JavaVMInitArgs *all, uint64_t memory) {
    add(all, "-XX:TieredCompileTaskTimeout=1000000");
    if (memory >= MEMORY_FOR_SERVER && address_space() > INT64_MAX) {
        add(all, "-XX:NewSize=192m");
    }
}

/* See HugePages, which allows them again. Programs would inherit this, but the front starts those. */
static void defer_huge_pages(JavaVMInitArgs *all) {
    if (prctl(PR_GET_THP_DISABLE, 0L, 0L, 0L, 0L) == 0 && prctl(PR_SET_THP_DISABLE, 1L, 0L, 0L, 0L) == 0) {
        add(all, "-Dtbash.hugePagesDeferred=true");
    }
}

/* A shell's state is on the heap, so these passes gain little. Without them Graal is done a quarter sooner. */
static void add_graal_options(JavaVMInitArgs *all) {
    static const char *const settings[] = {
        "LoopPeeling=false",
        "LoopUnswitch=false",
        "FullUnroll=false",
        "PartialUnroll=false",
        "ReassociateExpressions=false",
        "SpeculativeGuardMovement=false",
        "EarlyGVN=false",
        "EarlyLICM=false",
        "ConditionalEliminationMaxIterations=1",
        "EscapeAnalysisIterations=1",
    };
    for (size_t i = 0; i < sizeof settings / sizeof *settings; i++) {
        add(all, text_of("-Djdk.graal.%s", settings[i]));
    }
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
    bool server = strcmp(words[0], "RESIDENT") == 0;
    add(&all, text_of("-XX:CompilerDirectivesFile=%s/lib/%s-directives.json", home, server ? "server" : "compiler"));
    add(&all, text_of("-Djava.class.path=%s/lib/launcher.jar", home));
    add_memory_options(&all);
    uint64_t memory = memory_for(words);
    if (memory < AMPLE_MEMORY) {
        add_thrift(&all);
    } else if (server) {
        add_server_options(&all, memory);
    }
    if (tools) {
        add(&all, text_of("--module-path=%s/lib/compiler.jar:%s/modules", home, home));
        add(&all, "--add-modules=ALL-MODULE-PATH");
    } else {
        add_graal_options(&all);
        add_cache(&all, home);
    }
    if (strcmp(words[0], "POLYGLOT") == 0) {
        add(&all, "-Xss256m");
        add(&all, "-Dpolyglot.bash.Program=true");
    } else {
        defer_huge_pages(&all);
    }
    for (; *words != NULL; words++) {
        if (is_vm_option(*words)) {
            add(&all, text_of("-%s", *words + strlen(VM_PREFIX)));
        }
    }
    return all;
}
