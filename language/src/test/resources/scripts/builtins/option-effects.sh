# Options that change others, and aliases that change what a text means.
state() { shopt -p "$@" | tr '\n' ' '; echo; }
set -o vi; state -o vi emacs
set -o emacs; state -o vi emacs
set +o vi; state -o vi emacs
shopt -u interactive_comments; state -o interactive-comments
set -o interactive-comments; state interactive_comments
shopt -s extdebug; state -o functrace errtrace
shopt -u extdebug; state -o functrace errtrace
for change in '-s compat43' '-u compat42' '-u compat43'; do shopt $change; echo "$BASH_COMPAT"; done
shopt -u sourcepath interactive_comments
for sign in - +; do
    set ${sign}o posix
    state expand_aliases shift_verbose inherit_errexit sourcepath interactive_comments
done

shopt -s expand_aliases
for value in one one two; do
    unalias -a
    alias say="echo $value"
    eval say
done
for ((i = 0; i < 300; i++)); do alias "a$i=$i"; done
unalias a{20..299}
echo "${#BASH_ALIASES[@]} ${!BASH_ALIASES[*]}"
