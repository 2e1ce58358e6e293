# Small and large maps iterate alike, and subshells keep their names apart however many there are.
declare -A map
for n in 1 3 5 17 70 300 1100 2100; do
  for ((i = ${#map[@]}; i < n; i++)); do map[k$i]=$i; done
  unset 'map[k0]'; map[k0]=again
  echo "${!map[@]}" | cksum; (map[extra]=1; echo "${map[@]}" | cksum)
done
for ((i = 0; i < 500; i++)); do printf -v v$i %s $i; eval "f$i() { echo $i; }"; alias a$i=$i; done
(v7=inner v499=inner; f7() { echo inner; }; unalias a7; f7); { v300=stage; unset -f f300; } | v7=other
v8=outer; f8() { echo outer; }; { sleep 0.1; echo $v8; f8; } & v8=later; f8() { echo later; }; wait
echo $v7 $v300 $v499; f7; f300; alias a7; unalias a1; alias a1=new a2=new; echo "${!BASH_ALIASES[@]}" | cksum
queue=(a b c d); unset 'queue[0]' 'queue[1]'; queue+=(e); echo "${queue[@]:0:2}" "${!queue[@]}"
queue[0]=z; echo "${queue[@]}"; unset 'queue[0]' 'queue[2]' 'queue[3]' 'queue[4]'; queue+=(f); declare -p queue
for ((i = 0; i < 90; i++)); do hash -p /bin/true c$i; done; echo "${!BASH_CMDS[@]}" | cksum
