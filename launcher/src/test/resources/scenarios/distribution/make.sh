# The recipes of one make share a JVM, which ends after it.
. ./support.bash
printf 'all:\n\t@. ./jvms.bash; jvms >>seen\n\t@. ./jvms.bash; jvms >>seen\n\t@exit 3\n' >Makefile
make SHELL="$tbash" 2>&1 | grep -o 'Error 3'
wc -l <seen
sort -u seen | wc -l
await_no_jvm
