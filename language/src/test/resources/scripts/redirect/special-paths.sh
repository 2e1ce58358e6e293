# Names that mean the script's own descriptors, however they are reached.
ln -s /dev/stdout out
ln -s out again
ln -s /dev/stdin in
ln -s /proc/self/fd/2 error
echo "[$(echo link >out; echo chain >again; echo slashes >/dev//stdout)]"
echo piped | { read -r word <in; echo "$word"; }
{ echo error >error; } 2>file
cat file
echo "[$(cd /dev && echo relative >stdout)]"

ln -s target dangling
echo ordinary >dangling
cat target

mkdir folder
echo inside >folder/file
exec 3<folder
echo "$(</dev/fd/3/file)" /dev/fd/3/*
(cd /dev/fd/3 && echo *)
[ -e /dev/fd/9/file ] || echo closed
(cd folder && echo "$(</proc/self/cwd/file)")

# $$ is the main shell, also in a subshell.
{
    echo "[$(echo around >/proc/$$/fd/4)]" >&4
    { echo past >/proc/$$/fd/4; } 4>&- | sed 's/^/in the pipe: /'
} 4> >(cat)
wait $!

# Either end of a pipe opens the other too.
read -r -t 0.01 <> <(:)
echo "timeout $?"
exec {queue}<> <(:)
echo builtin >&"$queue"
env echo command >&"$queue"
read -r -u "$queue" first
read -r -u "$queue" second
echo "$first $second"
