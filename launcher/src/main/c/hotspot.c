/* The native methods of org.trufflebash.launcher.HotSpot. This file is in a library for the JVM. */
#include <dirent.h>
#include <dlfcn.h>
#include <errno.h>
#include <jni.h>
#include <jvmti.h>
#include <limits.h>
#include <malloc.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>

#include "support.h"

static uint64_t constant(void *jvm, const char *name) {
    const uint64_t *value = dlsym(jvm, name);
    return value != NULL ? *value : 0;
}

static char *pointer_at(const char *base, uint64_t offset) {
    char *pointer;
    memcpy(&pointer, base + offset, sizeof pointer);
    return pointer;
}

/*
 * HotSpot describes its own structures to debuggers in two tables. This returns the column `wanted` of a row, which is
 * found by its type and, in the table of fields, its field; or 0.
 */
static uint64_t look_up(void *jvm, const char *type, const char *field, const char *wanted) {
    const char *row = (const char *)constant(jvm, field ? "gHotSpotVMStructs" : "gHotSpotVMTypes");
    uint64_t stride = constant(jvm, field ? "gHotSpotVMStructEntryArrayStride" : "gHotSpotVMTypeEntryArrayStride");
    uint64_t types = constant(jvm, field ? "gHotSpotVMStructEntryTypeNameOffset" : "gHotSpotVMTypeEntryTypeNameOffset");
    uint64_t fields = constant(jvm, "gHotSpotVMStructEntryFieldNameOffset");
    for (; row != NULL && stride != 0 && pointer_at(row, types) != NULL; row += stride) {
        if (strcmp(pointer_at(row, types), type) == 0 && (!field || strcmp(pointer_at(row, fields), field) == 0)) {
            return (uint64_t)pointer_at(row, constant(jvm, wanted));
        }
    }
    return 0;
}

static intptr_t *find_flag(void *jvm, const char *name) {
    char **flags = (char **)look_up(jvm, "JVMFlag", "flags", "gHotSpotVMStructEntryAddressOffset");
    size_t *count = (size_t *)look_up(jvm, "JVMFlag", "numFlags", "gHotSpotVMStructEntryAddressOffset");
    uint64_t size = look_up(jvm, "JVMFlag", NULL, "gHotSpotVMTypeEntrySizeOffset");
    uint64_t names = look_up(jvm, "JVMFlag", "_name", "gHotSpotVMStructEntryOffsetOffset");
    uint64_t addresses = look_up(jvm, "JVMFlag", "_addr", "gHotSpotVMStructEntryOffsetOffset");
    for (size_t i = 0; flags != NULL && count != NULL && size != 0 && names != addresses && i < *count; i++) {
        const char *found = pointer_at(*flags + i * size, names);
        if (found != NULL && strcmp(found, name) == 0) {
            return (intptr_t *)pointer_at(*flags + i * size, addresses);
        }
    }
    return NULL;
}

JNIEXPORT jlong JNICALL Java_org_trufflebash_launcher_HotSpot_setFlag(
    JNIEnv *env, __attribute__((unused)) jclass class, jstring name, jlong value) {
    void *jvm = dlopen("libjvm.so", RTLD_LAZY | RTLD_NOLOAD);
    const char *text = jvm != NULL ? (*env)->GetStringUTFChars(env, name, NULL) : NULL;
    if (text != NULL) {
        intptr_t *flag = find_flag(jvm, text);
        if (flag != NULL) {
            value = __atomic_exchange_n(flag, value, __ATOMIC_RELAXED);
        }
        (*env)->ReleaseStringUTFChars(env, name, text);
    }
    return value;
}

JNIEXPORT void JNICALL Java_org_trufflebash_launcher_HotSpot_trimNativeHeap(
    __attribute__((unused)) JNIEnv *env, __attribute__((unused)) jclass class) {
    malloc_trim(0);
}

JNIEXPORT void JNICALL Java_org_trufflebash_launcher_HotSpot_allowHugePages(
    __attribute__((unused)) JNIEnv *env, __attribute__((unused)) jclass class) {
    prctl(PR_SET_THP_DISABLE, 0L, 0L, 0L, 0L);
}

JNIEXPORT jlong JNICALL Java_org_trufflebash_launcher_HotSpot_awaitProcessorTime(
        __attribute__((unused)) JNIEnv *env, __attribute__((unused)) jclass class, jlong millis) {
    struct timespec time = {millis / 1000, millis % 1000 * 1000000};
    int error;
    do {
        error = clock_nanosleep(CLOCK_PROCESS_CPUTIME_ID, TIMER_ABSTIME, &time, NULL);
    } while (error == EINTR);
    if (error != 0 || clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &time) < 0) {
        /* Without such a clock, those who wait in a loop must not spin. */
        sleep(millis > 0 ? 1 : 0);
        return millis;
    }
    return time.tv_sec * 1000 + time.tv_nsec / 1000000;
}

/* With -AlwaysRecordEvolDependencies, HotSpot does not know at the first redefinition what code depends on the class. */
JNIEXPORT void JNICALL Java_org_trufflebash_launcher_HotSpot_discardCode(
        JNIEnv *env, __attribute__((unused)) jclass class, jclass unused) {
    JavaVM *jvm;
    jvmtiEnv *tool;
    if ((*env)->GetJavaVM(env, &jvm) == JNI_OK && (*jvm)->GetEnv(jvm, (void **)&tool, JVMTI_VERSION_1_2) == JNI_OK) {
        if ((*tool)->AddCapabilities(tool, &(jvmtiCapabilities){.can_retransform_classes = 1}) == JVMTI_ERROR_NONE) {
            (*tool)->RetransformClasses(tool, 1, &unused);
        }
        (*tool)->DisposeEnvironment(tool);
    }
}

static bool is_named(int threads, const char *thread, const char *prefix) {
    char path[PATH_MAX];
    char name[16];
    snprintf(path, sizeof path, "%s/comm", thread);
    read_text(threads, path, name, sizeof name);
    return strncmp(name, prefix, strlen(prefix)) == 0;
}

/* On Linux each thread has a priority of its own. The JVM's option for this cannot tell its two compilers apart. */
JNIEXPORT void JNICALL Java_org_trufflebash_launcher_HotSpot_lowerPriorityOfC2(
        __attribute__((unused)) JNIEnv *env, __attribute__((unused)) jclass class, jint steps) {
    DIR *threads = opendir("/proc/self/task");
    if (threads == NULL) {
        return;
    }
    for (struct dirent *thread; (thread = readdir(threads)) != NULL;) {
        if (is_named(dirfd(threads), thread->d_name, "C2 Compiler")) {
            setpriority(PRIO_PROCESS, (id_t)atoi(thread->d_name), getpriority(PRIO_PROCESS, (id_t)getpid()) + steps);
        }
    }
    closedir(threads);
}
