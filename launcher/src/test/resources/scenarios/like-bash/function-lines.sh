printf '%s\n' '' 'outer() {' '  echo $LINENO' '  inner' '}' 'inner() { echo $LINENO ${BASH_LINENO[0]}; caller; }' > library
printf '%s\n' '. ./library' outer > input
"$BASH" --norc -i < input 2> /dev/null
