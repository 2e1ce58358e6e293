# What a shell has before its first command.
declare -p IFS OPTIND OPTERR TERM OSTYPE OLDPWD SHLVL COMP_WORDBREAKS PS4
echo "${BASH_VERSINFO[@]:0:2} ${BASH_VERSINFO@a} ${BASH_VERSION:0:4} ${BASH_LOADABLES_PATH:+loadables}"
echo "${PPID@a} ${UID@a} ${EUID@a}"
[[ $UID == "$(id -ru)" && $EUID == "$(id -u)" && ${GROUPS[0]} == "$(id -g)" ]] && echo ids
[[ $HOSTTYPE == "$(uname -m)" && $MACHTYPE == "$HOSTTYPE"-*-linux-gnu && $SHELL == /* ]] && echo machine
[[ $EPOCHREALTIME =~ ^[0-9]+\.[0-9]{6}$ ]] && ((SRANDOM >= 0 && SRANDOM < 1 << 32)) && echo generators
for name in BASH_ARGC BASH_ARGV BASH_LINENO BASH_SOURCE PIPESTATUS _ RANDOM; do
    unset $name
    echo "$name $? ${!name+set}"
done
