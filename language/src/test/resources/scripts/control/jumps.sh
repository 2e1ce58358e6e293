# return, break and continue from every depth, often enough for the code to get a call target.
find() {
    local i j
    for i in 1 2 3; do
        j=0
        while ((j++ < 3)); do
            case $i$j in
            11) continue ;;
            12) trail+=a ;&
            13) [[ $1 == first ]] && return 3 || break ;;&
            2*) if [[ $1 == second ]]; then { return; }; fi ;;
            *) for ((;;)); do break; done; [[ $1 == last ]] || return "$2" ;;
            esac
            trail+=$i$j
        done
    done
    trail+=.
}
for round in {1..50}; do
    seen=
    for way in first second other last; do
        trail=
        find $way $((250 + round))
        seen+=" $?:$trail"
    done
    ((round % 25 == 1)) || continue
    echo "$seen"
done

status() { (exit 7); return; }
status; echo "bare $? ${PIPESTATUS[*]}"
word() { return $1; }
for given in '' -1 010 ' 4' x '1 2'; do (word "$given"; echo "word $?") 2>/dev/null; done
until false; do false; break; done; echo "break $?"
for i in 1; do false; continue; done; echo "continue $?"
tested() { if return 4; then echo no; fi; echo no; }
tested; echo "tested $?"
negated() { ! return 5; echo no; }
negated; echo "negated $?"
piped() { for i in 1 2; do echo | return 6; (return 7); x=$(return 8); echo "kept $?"; done; }
piped
redirected() { { return 9; } >/dev/null; echo no; }
redirected; echo "redirected $?"

(set -u; unbound() { return "$missing"; }; unbound; echo no) 2>&1 | sed 's/.*line/line/'
(trap 'echo "failed: $BASH_COMMAND"' ERR; word 2)
(traced() { trap 'echo "left with $?"' RETURN; false; return 3; }; traced; echo "after $?")
(set -x; word 1) 2>&1
(break() { echo "own break"; }; for i in 1 2; do break; done)
(enable -n continue; for i in 1; do continue; echo disabled; done 2>/dev/null)
