echo "$BASH_ARGV0"; (BASH_ARGV0=other; echo "$0")
BASH_ALIASES[hi]='echo hi'; alias
BASH_CMDS[t]=/bin/true; hash -t t; t; echo $?
(BASH_SUBSHELL=7; (echo $BASH_SUBSHELL))
mkdir a b; pushd a >/dev/null; DIRSTACK[1]=$HOME/b; dirs; popd; cd
SECONDS=1000; echo $((SECONDS / 100))
((SRANDOM >= 0 && SRANDOM < 2 ** 32)) && echo random
RANDOM=42; echo $RANDOM $RANDOM $RANDOM; RANDOM=0; echo $RANDOM $RANDOM
echo $HISTCMD
set -o history
echo $HISTCMD
echo $HISTCMD
set +o history
f() { g; }; g() { echo "${FUNCNAME[1]} ${BASH_LINENO[1]} ${BASH_SOURCE[2]} ${#FUNCNAME[@]}"; }; f
FUNCNEST=2; h() { echo deeper; h; }; h
unset FUNCNEST
set -- a; [[ -v 1 ]]; echo $?; [[ -v 2 ]]; echo $?; [[ -v 0 ]]; echo $?
s=é; for i in 1 2 3; do s+=é; echo ${#s}; done; s[1]=x; declare -p s
a=([-5]=x 1); declare -p a
a=([*]=x); declare -p a
declare -A h; h=([]=x); declare -p h
declare -A g; g=([k]=v w); declare -p g
declare -A p; p=("" v k w); declare -p p
