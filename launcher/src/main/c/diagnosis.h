/* Why a JVM did not start. */
#ifndef DIAGNOSIS_H
#define DIAGNOSIS_H

/*
 * Makes a second attempt with the JVM's messages turned on. If that fails too, it prints the one of them that names the
 * cause, and exits.
 */
_Noreturn void retry_and_explain(const char *home, char *const *arguments);

#endif
