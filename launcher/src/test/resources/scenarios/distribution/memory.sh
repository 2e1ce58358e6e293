# Running out of memory is one line, and the EXIT trap still runs, whatever has filled the heap.
. ./support.bash
exhaust() {
    "$tbash" --vm.Xmx192m -c "trap 'echo exit trap \$?' EXIT; $1" script
}

exhaust 'double() { text=x; while :; do text+=$text; done; }; double & wait $!; echo "job $?"; double'
exhaust 'declare -A map; for ((i = 0; ; i++)); do printf -v "map[$i]" %2000s; done'

# In a small container a busy script needs well under the 128 MB that there are.
"$tbash" --vm.XX:MaxRAM=128m -c '. ./jvms.bash; for ((i = 0; i < 5000000; i++)); do text=x$i; done
    for pid in $(jvms); do cat "/proc/$pid/status"; done' | awk '/^RssAnon/ { kb += $2 } END { print (kb > 0 && kb < 80000 ? "small" : kb) }'

# The JVM fits itself into a limit that it cannot lift.
(ulimit -v 3000000; "$tbash" -c 'for i in {1..20}; do { env true; :; } & done; wait; echo within ulimit -v')
