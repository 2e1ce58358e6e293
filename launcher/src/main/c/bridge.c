/* The native methods of org.trufflebash.os.libc.JniBridge. This file is in a library for the JVM, not in the front. */
#include <dlfcn.h>
#include <errno.h>
#include <jni.h>
#include <string.h>

#define METHOD(type, name, ...)                                                                                        \
    JNIEXPORT type JNICALL Java_org_trufflebash_os_libc_JniBridge_##name(                                              \
        __attribute__((unused)) JNIEnv *env, __attribute__((unused)) jobject bridge, __VA_ARGS__)

/* As in org.trufflebash.os.libc.Bridge. */
enum { WIDE = 1, CHECKED = 2 };

METHOD(jlong, find, jstring name) {
    const char *text = (*env)->GetStringUTFChars(env, name, NULL);
    if (text == NULL) {
        return 0;
    }
    void *function = dlsym(RTLD_DEFAULT, text);
    (*env)->ReleaseStringUTFChars(env, name, text);
    return (jlong)function;
}

METHOD(jlong, call, jlong function, jint kind, jlong a, jlong b, jlong c, jlong d, jlong e, jlong f) {
    jlong result = ((jlong(*)(jlong, ...))function)(a, b, c, d, e, f);
    result = kind & WIDE ? result : (jint)result;
    return result == -1 && (kind & CHECKED) ? -errno : result;
}

METHOD(void, read, jlong address, jbyteArray into, jint offset, jint length) {
    (*env)->SetByteArrayRegion(env, into, offset, length, (const jbyte *)address);
}

METHOD(void, write, jlong address, jbyteArray bytes, jint offset, jint length) {
    (*env)->GetByteArrayRegion(env, bytes, offset, length, (jbyte *)address);
}

METHOD(jint, lengthOfString, jlong address) {
    return (jint)strlen((const char *)address);
}

METHOD(jlong, addressOf, jobject buffer) {
    return (jlong)(*env)->GetDirectBufferAddress(env, buffer);
}
