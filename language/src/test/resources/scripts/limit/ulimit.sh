ulimit -n 200; ulimit -Sn 100; ulimit -n; ulimit -Hn
ulimit -Sn hard; ulimit -c 0; ulimit -n -c -p
ulimit -Sn 300; ulimit -n many; ulimit -z; ulimit -p 1
(ulimit -n 20; exec 25>file); echo "descriptor $?"
(ulimit -n 12; exec {a}>a {b}>b; exec {c}>c) 2>/dev/null; echo "exhausted $?"
(trap '' XFSZ; ulimit -f 1; printf %5000s x >large) 2>/dev/null; echo "too large $?"; wc -c <large
