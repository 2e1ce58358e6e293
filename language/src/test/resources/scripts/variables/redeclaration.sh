# Declarations of a name that is a scalar, a nameref or a prefix already.
scalars() { local a=1 b=1 c=1; local -a a; local -A b; local c+=(2); local -p; }
scalars
through() { local -n ref=target; local ref=inner; echo "$target"; }
target=outer; through; echo "$target"
both() { local -aA pairs=(k v); declare -p pairs; }
both
readonly fixed=1
hide() { local fixed=(2); echo "goes on $?"; }
hide

declare -n lost=target loose list=(1 2)
declare 'lost[1]=x' loose=/no/name
declare -in counted=target
declare -p lost loose list counted
from_call() { local -n source; echo "$? $source"; }
source=target from_call
source=/ from_call
declare -n first=second second='first[2]'
first=value; declare -p first

drop() { unset level; }
inner() { local level=local; drop; echo "${level-unset}"; }
level=prefix eval inner
level=prefix inner
own() { local level; unset level; declare -p level; }
level=prefix own
level=prefix eval 'export level'; echo "${level-gone}"
(shopt -s expand_aliases; POSIXLY_CORRECT=1 true; shopt expand_aliases inherit_errexit)

table=scalar
declare -A table=([north]=1 [aa]=1 [f]=1)
echo "${!table[@]}"
(set -u; echo "${table@a}")
