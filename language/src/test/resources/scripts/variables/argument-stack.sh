# BASH_ARGV gets the shell's parameters when it is first needed, and a function's only under extdebug.
show() { echo "${BASH_ARGV[*]} / ${BASH_ARGC[*]}"; }
echo 'show in file' > library
set -- a b
show early
(. ./library)
(shift; echo "${BASH_ARGV[*]}"; set -- c; show late)
(late() { shopt -s extdebug; show inner; }; late x y)
shopt -s extdebug
. ./library one two
show last
