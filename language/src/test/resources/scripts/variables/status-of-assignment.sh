# An assignment has the status of its last substitution, wherever in the word that is.
a[$(exit 2)0]=x; echo $?
a=(x $(exit 3)); echo $?
a=([0$(exit 4)]=x); echo $?
v=${a[0$(exit 5)]}; echo $?
v=$((1$(exit 6))); echo $?
v=${u:-$(exit 7)}; echo $?
v=${v#$(exit 8)}; echo $?
v=`exit 9`{a,b}; echo $?
false; v=${a:-$(exit 1)}; echo $?
declare -i n; n=010 n+=7; echo $n
