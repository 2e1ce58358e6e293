kind() {
  case $1 in
    a | b | c) echo letter ;; 1) echo one ;& 2) echo two ;; *.c) echo source ;; x.c | d) echo late ;;
    '*') echo star ;; '') echo empty ;; a) echo never ;; "$2"*) echo prefixed ;; *) echo other ;;
  esac
}
for word in a c 1 2 x.c d '*' '' '?x' zz A; do kind "$word" '?'; done
shopt -s nocasematch; kind A; kind X.C; [[ Ab == "a"* ]] && echo caseless; v=Ab; echo "${v#a}"; shopt -u nocasematch
text='a*b?c[d]e\f' 
for part in '*' '?' '[d]' '\' '' é; do
  echo "${text#*"$part"} ${text##*"$part"} ${text%"$part"*} ${text%%"$part"*} ${text#"$part"} ${text%*"$part"*}"
  [[ $text == *"$part"* ]]; echo -n $?; [[ $part == "$part" ]]; echo -n $?; [[ $text != "$part"* ]]; echo $?
done
set -- a b; IFS=:; [[ 'a b' == "$@" ]] && echo at; [[ a:b == "$*" ]] && echo star; [[ ab == ** ]] && echo stars
