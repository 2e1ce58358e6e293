two='a b' nine=9
echo >$two
echo >$unset
echo >&$nine
echo 2>&file
echo <&file
echo >''
echo <absent; echo "status $?"
{ echo not run; } >no/such; echo "group $?"
echo first >made >no/such; ls made
exec {unset}>&-
readonly fixed; : {fixed}>file
set -C
echo >made; echo forced >|made; echo quiet >/dev/null; cat made
echo lost >/dev/full; echo "full $?"
echo lost >&-; echo "closed $?"
