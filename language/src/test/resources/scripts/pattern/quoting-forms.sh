for v in '' a "'" "a'b" '~' 'a~' 'a=~' '#a' 'a#' a,b @ '*' 'a b' $'a\tb' $'\e\a\x01\x7f' é $'é\xff' \
  $'\xc2\x85' '"$`\' $'\n\''; do
  unset A
  declare -A A
  [[ $v ]] && A[$v]=1
  printf '%q %s\n' "$v" "${v@Q}"
  declare -p v A
  set | grep -a '^v='
  (set -x; : "$v")
done
LC_ALL=C
printf '%q\n' é
