# Running out of memory is one line, and the EXIT trap still runs, whatever has filled the heap.
. ./support.bash
exhaust() {
    "$tbash" --vm.Xmx192m -c "trap 'echo exit trap \$?' EXIT; $1" script
}

exhaust 'double() { text=x; while :; do text+=$text; done; }; double & wait $!; echo "job $?"; double'
exhaust 'declare -A map; for ((i = 0; ; i++)); do printf -v "map[$i]" %2000s; done'

# The JVM fits itself into a limit that it cannot lift.
(ulimit -v 3000000; "$tbash" -c 'for i in {1..20}; do { env true; :; } & done; wait; echo within ulimit -v')
