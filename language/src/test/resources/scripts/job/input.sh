# A background job reads /dev/null, unless it or a compound command around it is given input.
printf '%s\n' 1 2 3 4 5 6 7 8 > lines
exec < lines
take() { read -r line; echo "$1: $line"; }
start() { take "$1" & wait; }
take plain & wait
take duplicated <&0 & wait
{ take group; } <&0 & wait
take other 3< lines & wait
take first | cat & wait
{ start enclosed; } <&0
start call <&0
{ (start subshell); } <&0
(start own) <&0
