/*
 * Usage: HOME/lib/tbash-jvm MODE [OPTION...]
 *
 * Runs the JVM. The JDK's launcher would show as a Java program to "pgrep java" and "killall java", and cannot find its
 * libraries without /proc, or if the real and effective ids differ.
 */
#include "boot.h"

#include <dlfcn.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "support.h"

enum { STACK_BYTES = 8 << 20, POLYGLOT_STACK_BYTES = 256 << 20 };

/* Where HotSpot maps the start-up cache under -XX:ArchiveRelocationMode=0. */
#define CACHE_ADDRESS 0x800001000

enum { CACHE_BATCH_BYTES = 256 << 10, CACHE_MOST_BYTES = 16 << 20, CACHE_TRIES = 60, CACHE_PAUSE_MICROS = 500 };

/* Linux has had this since 5.14, and refuses it before. */
#ifndef MADV_POPULATE_WRITE
#define MADV_POPULATE_WRITE 23
#endif

struct boot {
    char *home;
    /* The mode, and then the options. */
    char *const *words;
    bool polyglot;
};

static bool needs_tools(char *const *options) {
    for (; *options != NULL; options++) {
        if (!is_vm_option(*options) && strncmp(*options, "--engine.", strlen("--engine.")) != 0) {
            return true;
        }
    }
    return false;
}

static void check_exception(JNIEnv *env) {
    if ((*env)->ExceptionCheck(env)) {
        (*env)->ExceptionDescribe(env);
        exit(EXIT_FAILURE);
    }
}

/* JNI's own conversion takes modified UTF-8, which spells characters beyond 16 bits differently. */
static jobject java_string(JNIEnv *env, jclass string, const char *text) {
    jsize length = (jsize)strlen(text);
    jbyteArray bytes = (*env)->NewByteArray(env, length);
    check_exception(env);
    (*env)->SetByteArrayRegion(env, bytes, 0, length, (const jbyte *)text);
    return (*env)->NewObject(env, string, (*env)->GetMethodID(env, string, "<init>", "([B)V"), bytes);
}

static jobjectArray main_arguments(JNIEnv *env, char *const *words) {
    jsize count = 0;
    for (char *const *word = words; *word != NULL; word++) {
        count += !is_vm_option(*word);
    }
    jclass string = (*env)->FindClass(env, "java/lang/String");
    jobjectArray arguments = (*env)->NewObjectArray(env, count, string, NULL);
    for (jsize i = 0; i < count; words++) {
        check_exception(env);
        if (!is_vm_option(*words)) {
            (*env)->SetObjectArrayElement(env, arguments, i++, java_string(env, string, *words));
        }
    }
    return arguments;
}

static void call_main(JNIEnv *env, const char *name, char *const *words) {
    jclass class = (*env)->FindClass(env, name);
    check_exception(env);
    jmethodID method = (*env)->GetStaticMethodID(env, class, "main", "([Ljava/lang/String;)V");
    check_exception(env);
    (*env)->CallStaticVoidMethod(env, class, method, main_arguments(env, words));
    check_exception(env);
}

static void *run(void *argument) {
    const struct boot *boot = argument;
    void *library = dlopen(text_of("%s/runtime/lib/server/libjvm.so", boot->home), RTLD_NOW | RTLD_GLOBAL);
    __typeof__(JNI_CreateJavaVM) *create = library != NULL ? dlsym(library, "JNI_CreateJavaVM") : NULL;
    if (create == NULL) {
        fail("%s", dlerror());
    }
    JavaVMInitArgs options = jvm_options(boot->home, boot->words, boot->polyglot || needs_tools(boot->words + 1));
    JavaVM *jvm;
    JNIEnv *env;
    if (create(&jvm, (void **)&env, &options) != JNI_OK) {
        exit(EXIT_FAILURE);
    }
    if (boot->polyglot) {
        call_main(env, "org/graalvm/launcher/PolyglotLauncher", boot->words + 1);
    } else {
        call_main(env, "org/trufflebash/launcher/Main", boot->words);
    }
    (*jvm)->DestroyJavaVM(jvm);
    return NULL;
}

/*
 * As the JVM starts it writes to most pages at the front of its cache, and waits while the kernel copies each. The first
 * thread has nothing else to do, and has them copied in batches. This changes no byte, whatever is at that address.
 */
static void copy_cache_pages(void) {
    char *next = (char *)CACHE_ADDRESS;
    for (int tries = CACHE_TRIES; madvise(next, CACHE_BATCH_BYTES, MADV_POPULATE_WRITE) < 0; tries--) {
        if (tries == 0) {
            return;
        }
        usleep(CACHE_PAUSE_MICROS);
    }
    do {
        next += CACHE_BATCH_BYTES;
    } while (next < (char *)CACHE_ADDRESS + CACHE_MOST_BYTES && madvise(next, CACHE_BATCH_BYTES, MADV_POPULATE_WRITE) == 0);
}

int main(int argc, char **argv) {
    if (argc == 2 && strcmp(argv[1], "--processor") == 0) {
        return fputs(processor_features(), stdout) < 0 ? EXIT_FAILURE : EXIT_SUCCESS;
    }
    char *suffix = argc < 2 ? NULL : strrchr(argv[0], '/');
    if (suffix == NULL || suffix - argv[0] < (long)strlen("/lib")) {
        fail("this program is started by bin/tbash");
    }
    struct boot boot = {
        .home = text_of("%.*s", (int)(suffix - argv[0]) - (int)strlen("/lib"), argv[0]),
        .words = argv + 1,
        .polyglot = strcmp(argv[1], "POLYGLOT") == 0,
    };
    /* HotSpot cannot guard the stack of a process's first thread. */
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, boot.polyglot ? POLYGLOT_STACK_BYTES : STACK_BYTES);
    pthread_attr_setguardsize(&attributes, 0);
    int error = pthread_create(&thread, &attributes, run, &boot);
    if (error != 0) {
        fail("cannot start a thread: %s", strerror(error));
    }
    copy_cache_pages();
    return pthread_join(thread, NULL);
}
