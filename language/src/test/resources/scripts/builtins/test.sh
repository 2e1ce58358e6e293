t() { [ "$@" ]; echo "$* -> $?"; }
t; t ''; t -z; t ! ''; t -n ''; t ! = !; t '(' '' ')'; t a -a ''; t '' -o a; t ! a = b; t '(' -z '' ')'
t a '<' B; t ' 1 ' -eq 1; t -2 -lt +1; t 010 -ge 10
t a -o '' -a ''; t '(' a -o '' ')' -a ''; t ! ! ! a -a a; t a -a b -a -z; t a -a -t -a b
t a b; t a b c; t a b c d; t 1 -eq a; t '(' a -a b; t a -a b -a; t a = b -q c; t 99999999999999999999 -gt 1
test '(' a -a b; [ a
mkdir dir; mkfifo pipe; echo x > full; touch -d 2001-01-01 empty; ln -s full link; ln -s nowhere dangling
chmod u+sx full; chmod +t dir
for file in dir pipe full empty link dangling /dev/null; do
  for test in e f d p c b S h s x u g k; do
    [ "-$test" "$file" ] && printf '%s ' "$test"
  done
  echo "$file"
done
t full -nt empty; t full -ot empty; t full -nt missing; t missing -ot full; t link -ef full; t -O full
declare -n ref=unset; list=([2]=x)
t -R ref; t -v ref; t -v 'list[2]'; t -v list; t -o hashall; t -o nope; t -t 0
