# One word splits the same text again and again, while IFS and the files change.
show() { printf '<%s>' $list; echo; }
list='a b:c  d'
show; show; show
IFS=: show; IFS=: show; IFS=: show
IFS= show
show
list='x* y'
show; show; show
: > x1
show
change() { set -- $list; shift; local all=($list); all[0]=new; echo "$* ${all[*]}"; }
list='one two three'
change; change; change; change
