# Corners of assigning, of namerefs, and of variables that outlive their command.
declare -A map=([k]=a [j]=b)
map=([k]+=x)
map+=([k]+=y)
(map[inner]=1; declare -p map)
list=(a b c)
list+=([-1]=z [-3]+=y)
declare -p map list

far=([100000]=x)
for ((i = 0; i < 14000; i++)); do far[i * 7]=$i; done
echo "${#far[@]} ${far[100000]} ${far[97993]} ${far[@]:97990:2}"

declare -c title='hELLO wORLD'
declare -l lower=ABC
text=a
declare text+=b
(set -a; printf -v text %s+ "$text"; read -r lower <<<DEF; declare -p text lower title)
readonly fixed=(1)
declare -n alias=fixed
(alias[1]=2)
(fixed[1]=2)
(declare -nu unaimed; unaimed=text; declare -p unaimed)

outer() { local target=outer; local -n ref=target; inner; echo "$target"; }
inner() { local target=inner; printf -v ref %s assigned; echo "$target"; }
outer
declare -n all='list[@]' element='nothing[n++]'
n=0
echo "$all|$element|$n"
for subject in 'list[@]' 'map[@]' 'absent[n++]' 'absent[@]'; do test -v "$subject"; echo "$subject $? $n"; done
(BASH_COMPAT=51; test -v 'map[@]'; echo $?)

strip() { local -ix number=1; unset number; number=1+1; declare -p number; }
strip
options() { local -; set -f; local -; set -u; }
options
echo "$-"
keep() { export kept; readonly held; }
caller() { kept=1 held=2 keep; declare -p kept held; }
caller
declare -p kept held
(set -o posix; a=1 b=2 export a; f() { c=3 :; }; f; declare -p a b c)

# A job keeps the values that it started with.
list=(before)
exec 3< <(until [[ -e go ]]; do :; done; echo "${list[*]}")
list[0]=after
: >go
cat <&3
printf '%d|' ' 5' $'\t6'
shift $'\n0'; echo $?
