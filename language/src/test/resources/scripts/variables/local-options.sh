# local - also undoes what the options brought with them.
f() {
    local -
    set -o posix -o ignoreeof
    echo "$POSIXLY_CORRECT $IGNOREEOF"
}
f
echo "${POSIXLY_CORRECT-unset} ${IGNOREEOF-unset} $SHELLOPTS"

set -k
show() { echo "$word, $#"; }
word=a
show word+=b
