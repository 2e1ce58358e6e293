# Each simple stage is announced once, by the shell itself, so the trap's output is not piped.
set -T
trap 'echo "before $BASH_COMMAND"' DEBUG
true | false
shopt -s lastpipe
echo word | read -r got
echo "$got"
