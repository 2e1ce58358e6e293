echo
echo -n a; echo -ne 'b\tc\n'; echo -eE 'd\te'; echo -E -e 'f\tg'
echo -- - -x -nx --help
echo a -n
echo -e '\0101\101\x41\u00e9\q' 'stop\chere' never
echo
shopt -s xpg_echo
echo 'a\tb'; echo -E 'a\tb'
set -o posix
echo -n 'a\tb'
echo closed >&-
echo "status $?"
