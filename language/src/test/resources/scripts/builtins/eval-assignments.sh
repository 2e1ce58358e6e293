# Each text is evaluated once, which takes the path for plain assignments where that fits.
declare -A map=([key]=value [7]=seven [a.b]=dotted)
declare -a list=(zero one two)
declare -A unfilled
declare -a vacant
declare -i whole=1
declare -u upper
declare -n alias=text
declare -r fixed=1
HOME=/home/user text='two  words' number=12 octal=010 formula='number++' empty=
try() {
    r=before
    false | true
    eval "$1"
    echo "$1 -> $? [$r] ${PIPESTATUS[*]} $number"
}
for value in '' word 007 -5 a:b/c=d@e '"a b"' '""' '"a"b' '"open' 'a b' '~' 'a:~' '$text' '"$text"' '${text}' '${text' \
    '$text$number' '$missing' '$empty' '$alias' '$list' '$LINENO' '$1' '${list[1]}' '${list[-1]}' '${list[01]}' \
    '${list["2"]}' '${list[9]}' '${list[@]}' '${list[number-11]}' '${map[key]}' '"${map["a.b"]}"' '${map[7]}' \
    '${map[none]}' '${map[@]/*/x}' '${missing[0]}' '${text[0]}' '$list[1]' '$((number + 3))' '$(( (number<<2) % 7 ))' \
    '$((octal))' '$((formula))' '$((missing + 1))' '$((number++))' '$((0x1f))' '$((08))' '$(())' '$((1)) ' \
    '$((number / 0))' '$((echo a) | (cat))' '$((1))$((2))'; do
    (try "r=$value") 2>&1 | sed 's/^.*line [0-9]*: //'
done
for assignment in new=1 whole=2+3 upper=abc alias=through fixed=2 list=first 'list[4]=four' 'list["5"]=five' \
    'list[-1]=last' 'list[whole]=named' 'list[@]=all' 'list[]=none' 'map[8]=eight' 'map["x-y"]=$text' 'map[@]=at' \
    'unfilled[k]=v' 'vacant[3]=v' 'number[2]=v' 'fresh[2]=x' 'text[1]=second' 'new+=2' 'OPTIND=3' '1x=2'; do
    eval "$assignment"
    echo "$assignment -> $?"
done 2>&1
declare -p new whole upper text list map unfilled vacant number fresh OPTIND
(set -u; eval 'r=$nothing'; echo not reached)
(set -u; eval 'r=${list[20]}'; echo not reached)
(set -a; eval exported=1; printenv exported)
(set -x; eval traced=1)
(set -v; eval echoed=1)
(trap 'echo "step: $BASH_COMMAND"' DEBUG; eval stepped=1)
(eval 'list[0]=inner'; echo "${list[0]}"); echo "${list[0]}"
