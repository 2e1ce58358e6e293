# A script that goes on gets past C1, also in the loop that it is in. The first script of a server is like any other.
. ./support.bash
"$tbash" "--vm.Xlog:jit+compilation=debug:file=$PWD/log" -c '
    until grep -qE " 4 +org.trufflebash.nodes" log; do
        for ((i = 0; i < 300000; i++)); do ((sum += i)); done
    done
    echo "optimized, remainder $((sum % 44999850000))"'

"$resident" -c 'echo $$; exec sh -c "echo \$\$"' | uniq | wc -l
"$tbash" --resident-stop >/dev/null
