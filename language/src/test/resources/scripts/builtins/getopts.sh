parse() {
  local OPTIND option letters=$1
  shift
  while getopts "$letters" option; do
    printf '%s=%s@%s ' "$option" "${OPTARG-unset}" "$OPTIND"
  done
  echo "end $option $OPTIND"
}
parse ab:c -ac -bone -b two -cb -a operand -a
parse a -a -- -a
parse a - -a
parse ab: -x -b
parse :ab: -x -: -b
OPTERR=0 parse a -x
while getopts xyz outer -xyz; do
  echo "outer $outer"
  parse ab -ab
done
OPTIND=1; getopts ab o -ab; OPTIND=1; getopts ab o -ab; echo "$o"
OPTIND=9; getopts a o -a; echo "$? $OPTIND"
OPTIND=1; getopts a 1x -a; getopts a
OPTIND=1; export OPTARG=x; getopts a o -a; declare -p OPTARG
