try() {
  [[ $1 =~ $2 ]]
  local status=$?
  ((status)) && echo "$2: $status" || echo "$2: $(printf '<%s>' "${BASH_REMATCH[@]}")"
}
try xabcd 'a|ab|abc'
try abcd '(a|ab)(c|bcd)(d*)'
try aa '(a*)*'; try ab '((a)|b)*'; try a '(|a)(a?)'; try aab '(a?){3}b'; try aaaa '^(a{1,2})(a{,})$'
try '10.0.0.1 [GET] 200' '^([0-9.]+) \[([A-Z]+)\] ([0-9]+)$'
try 'one two_2 é' '\<t\w+\>\s(\S)'; try 'ab b' '\bb'; try 'ab b' '.\Bb'
try 'xx abcabc' '(a.*)\1'; try ab '(x)?a\1'
try $'a\nb' 'a.b'; try $'a\nb' '^b'; try $'\xff' '^.$'
try 'a)' 'a)'; try '\]-' '[]\-]+'; try a '[[.a.][=b=]]'
for malformed in '*a' '(*a)' 'a|+b' '^*' 'a{' 'a{}' 'a{2,1}' 'a{32768}' '(a' '[a' 'a\' '\1' '(a)|\1' \
  '[b-a]' '[a-c-e]' '[[:word:]]' '[[:alpha:]-z]' '[[.hyphen.]]'; do
  try a "$malformed"
done
shopt -s nocasematch
try aB '[[:upper:]]b'; try É é; try a '[^A]'; try aA '(a)\1'
