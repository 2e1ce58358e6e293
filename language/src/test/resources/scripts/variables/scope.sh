name=global
show() { echo "${name-unset}"; }
outer() { local name=outer; show; inner; show; }
inner() { name=changed; declare -g name=new-global; }
outer; show
own() { local name=1; unset name; show; }
callers() { local name=1; drop; show; }
drop() { unset name; }
own; callers
name=temporary show; show
name=temporary eval 'name=other; show'; show
takes_prefix() { local name; show; }
name=prefix takes_prefix
kept=1 export kept; declare -p kept
first=1 second=$first printenv second
options() { local -; set -f; echo $-; }
options; echo $-
many() { local -i sum=$1; local a b=$2; local -a none; sum+=1; local -p; }
for argument in 1 2 3+3 4; do many "$argument" x; done
list=(1 2)
(list[0]=child; name=child; echo "${list[*]}")
list[1]=$(list[1]=child; echo "${list[*]}")
{ list+=(stage); } | cat
list+=(end)
declare -p list name
count() { local -r words=("$@") n=${#words[@]}; declare -p words n; }
count a b
