# A trap waits for the end of a builtin whose write does not block.
trap 'echo trap' USR1
echo "$(kill -USR1 $$)builtin"
{
    trap 'echo closed >&2; exit 7' PIPE
    while :; do echo y; done
} | read -r
echo "${PIPESTATUS[@]}"
