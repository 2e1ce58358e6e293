# An exported prefix outlives its call, and a local nameref assigns to what its own function sees.
keep() { export level; }
caller() { level=prefix keep; declare -p level; }
declare -u level=global
caller; declare -p level
list=(a b); hold() { export list; }; list=x hold; declare -p list

callee() { local result=own; out=answer; echo "$result"; }
owner() { local -n out=result; callee; }
owner; echo "$result"

again() { local size; size=2 local size; declare -p size; }
again
declare -n pipes=ends
coproc pipes { read -r; }
echo "${#ends[@]} ${ends_PID:+pid}"
echo >&"${ends[1]}"; wait
echo "${ends-gone}"
