# Traps around eval, source and return.
echo '. ./inner' > outer
echo '{ exit 3; } > /dev/null' > inner
(trap 'echo "left through ${BASH_SOURCE[0]}"' EXIT; . ./outer)

(
    trap 'echo outer trap' ERR
    eval 'false; trap "echo inner trap" ERR; false' || echo tested
    false
)
(set -e; readonly fixed; eval $'fixed=1\necho goes on' || echo never)

quiet() { trap 'echo silent; trap - RETURN' RETURN; { return; } > /dev/null; }
quiet
overruled() { trap 'trap - RETURN; return 5' RETURN; return 1; }
overruled; echo "status $?"
(trap 'echo never' EXIT; exec /nonexistent/program) 2> /dev/null; echo "status $?"
