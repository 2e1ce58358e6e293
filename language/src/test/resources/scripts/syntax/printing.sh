f() {
  a=1 b=(1  2 # comment
    [3]=4) echo $'a\'b' $"x" "${x:-$'a\x41'}" >f 2>&1 <&- >&2 >&$x 4<&5- {v}>f &>>f >|f <<<a
  a | b |& c && ! d || time -p e & f
  if a; then b; elif c; then d & else e; fi > f
  for i; do a; done; for ((  i=0 ; ; i++ )) { a; }
  select x in a b; do c; done; until a; b; do c; done
  case x in a|b) c;; (d) ;& e) f; g;;& esac
  (( 1 +  2 )); [[ a && ! ( -f b || c =~ (a| b) ) && ! ! a < b ]]
  ( a; b ); coproc n { a; }
  g() ( a ) >f
  cat <<A <<-'B' | b && c
a $x
A
	b
	B
  echo $(a;b
  c) $( (a) ) <( a  b ) `a  b` $((a) ) $()
}
declare -f f
g() { a; if b; then c; fi; } >f
export -f g
printenv BASH_FUNC_g%%
