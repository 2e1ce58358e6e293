/* The JVM's options. These files are in lib/tbash-jvm, the program in which the JVM runs. */
#ifndef BOOT_H
#define BOOT_H

#include <jni.h>
#include <stdbool.h>
#include <stdint.h>

/* Tells whether a word has the form --vm.OPTION, which gives the JVM -OPTION. */
bool is_vm_option(const char *word);

/*
 * Collects the defaults and the options among the words. Tools need further modules, which rule out the cache, and
 * write their files to the working directory. Without them this changes to the distribution's folder. It also
 * takes huge pages from the process, unless that is for the polyglot launcher.
 */
JavaVMInitArgs jvm_options(const char *home, char *const *words, bool tools);

/* Returns how many bytes the machine and the control groups let this process have. */
uint64_t available_memory(void);

/* Describes the instructions that this processor has. The caller owns the text. */
char *processor_features(void);

#endif
