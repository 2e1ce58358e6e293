# One read command that runs again and again, while what it depends on changes.
line() { read -r a b; echo "$? [$a] [$b]"; }
cooked() { read a b; echo "$? [$a] [$b]"; }
printf '%s\n' 'one  two three ' ' x\ y z' 'p:q:r' 'joined\' 'line here' > input
printf 'no end' >> input
{ line; line; IFS=: line; line; line; line; line; } < input
{ cooked; cooked; cooked; cooked; cooked; cooked; } < input
line <&-
line < .
(readonly b=fixed; line < input)
(declare -i a; declare -u b; line <<< '2+3 up')
(declare -n a=list[1]; line < input; declare -p list)
mkfifo quiet
exec 3<> quiet
TMOUT=0.01 line <&3
for names in 'a b' b '-n 2 a' 1x; do read $names <<< 'left right'; echo "$? [$a] [$b]"; done
