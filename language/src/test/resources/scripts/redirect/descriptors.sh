exec 3>three 4>&3
echo one >&3; echo two >&4; exec 3>&- 4>&-
cat three
{ echo out; echo err >&2; } 3>&1 1>&2 2>&3 3>&- | sed 's/^/piped /'
exec 5<>both; echo shared >&5; exec 6<&5-
echo closed >&5
exec 6>&-
exec {first}>named {second}<three
echo "$first $second"
read -r -u "$second" word; echo "$word" >&"$first"
exec {first}>&- {second}<&-
cat named
: {kept}>kept; echo outlives its command >&$kept; cat kept
shopt -s varredir_close
: {gone}>gone; echo lost >&$gone
echo both &>all; ls absent &>>all; wc -l <all
echo old form >&all; cat all
