mkdir -p a/b c
pushd; popd; dirs +1; pushd +1
pushd a; pushd b; pushd -n ~/c
dirs -v; dirs -p +1; dirs -0; echo "${#DIRSTACK[@]} ${DIRSTACK[1]##*/}"
pushd; pushd +2; pushd -0; pushd -n +1; dirs
popd +1; popd -n; popd
pushd -- ~/c; pushd nope; pushd a b
pushd +5; popd -5; dirs +5; dirs -lv; dirs x; popd x
(popd); dirs
dirs -c; dirs
dirs +9 -0; popd +9 x
