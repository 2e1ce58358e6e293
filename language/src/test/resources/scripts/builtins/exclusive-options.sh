# Options that switch each other off, and those that come back when a function returns.
modes() { shopt -po vi emacs | xargs; }
set -o emacs && modes
set -o vi && modes
set +o emacs && modes
set -o emacs && modes
set +o vi && modes

inner() { local -; set -u; }
middle() { inner; echo "${-//[^fu]/}"; }
outer() { local -; set -f; middle; inner; echo "${-//[^fu]/}"; }
outer
echo "<${-//[^fu]/}>"

(
    set -o posix
    command eval '(exit 4)'
    echo "status $?"
    command . ./missing
    echo survived
    . ./missing
    echo unreached
)
spaced='a b' plain=ab
set | grep -E '^(spaced|plain)='
(set -o posix; set | grep -E '^(spaced|plain)=')
exec 2>&1
PS4='+$(echo inner) '
set -x
declare -a list=([1]+=x [2]=y)
set +x
