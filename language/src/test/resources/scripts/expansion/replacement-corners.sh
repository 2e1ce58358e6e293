# Empty matches, backslashes in a replacement, and a change of case under a pattern.
show() { printf '<%s>' "$@"; echo; }
shopt -s extglob
text=aébé
show "${text//?(x)/-}" "${text//*(b)/-}" "${text/b/}" "${text//b/--}" "${text/é/e}"
for with in '\&' '\\&' '\x' 'x\' '\\' '\\\&' '&\\'; do show "${text//b/$with}"; done
text=abab
show "${text/a/x}" "${text^[ab]}" "${text^b}" "${text^^[ab]}" "${text^^b}"
declare -a empty=() one=(x)
declare -A map=()
show "${empty[@]@K}" "${one[@]@K}" "${map[@]@K}" "${empty@a}" "${one@a}" "${empty@A}" "${one@A}"
