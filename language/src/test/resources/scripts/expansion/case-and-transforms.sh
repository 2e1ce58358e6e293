v='Éa Bç d'; a=(Ab cD '')
echo "${v,,}|${v^^}|${v,}|${v^}|${v~~}|${v^^[a-c]}|${v,,[!B]}|${a[@],}|${a[*]^^}|${v@U}|${v@L}|${a[@]@u}"
declare -ix n=5; declare -A h=([k]='v w'); declare -r empty; e='a\tb'
echo "${n@A}|${n@a}|${a[@]@A}|${h[@]@A}|${h[@]@K}|${a[@]@K}|${empty@A}|${e@E}|${a[*]@a}|${v@K}|${none@Q}"
printf '<%s>' "${h[@]@k}" "${a[@]@k}" "${a[@]@Q}"; echo
set -- 'x y' z; echo "${@@A}|${*@Q}|${@@K}|${1@A}|${@@a}"
printf '<%s>' "${none:-$@}" "${v:+"$@"}" "a${none:-b@c}d" "${none:-${a[@]}}" ${none:-"$@"}; echo
(echo "${v@Z}"); echo $?
mkdir -p one/two/three/four; cd one/two/three/four
for p in '\w' '\W' '\j' '\a\e\r' '\101\0\\' '\[x\]' '\v' '\D{%%}' '\q' '$n\n$((1+1))' '\#'; do printf '%q\n' "${p@P}"; done
p='\w'; PROMPT_DIRTRIM=2; echo "${p@P}"; cd /usr/share/doc; PROMPT_DIRTRIM=1; echo "${p@P}"
for p in '\t' '\T' '\A' '\D{}'; do p=${p@P}; echo "${p//[0-9]/0}"; done
p='\h'; [[ ${p@P} == "${HOSTNAME%%.*}" ]] && echo host
p='\u'; [[ ${p@P} == "$(id -un)" ]] && echo user
shopt -u promptvars; p='$n'; echo "${p@P}"
