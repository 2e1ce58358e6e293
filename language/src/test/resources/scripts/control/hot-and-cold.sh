# Code changes form as it warms up: in the middle of a loop, of a recursion, and of a branch not yet taken.
count() { local i total=0; for ((i = 0; i < $1; i++)); do ((i == 70)) && continue; total=$((total + i)); done; echo $total; }
count 3; count 100; count 3
down() { if (($1)); then down $(($1 - 1)); else while ((n++ < 90)); do ((n == 80)) && return 7; done; fi; }
down 60; echo $? $n
for outer in a b; do for i in {1..99}; do case $i in 50) continue 2 ;; esac; done; done; echo $outer $i
for i in {1..60}; do text=$(for j in 1 2; do echo -n $j; done); ((i < 59)) || echo $text; done
long() { local s=; s+=1; s+=2; s+=3; s+=4; s+=5; s+=6; s+=7; s+=8; s+=9; s+=a; s+=b; s+=c; s+=d; s+=e; s+=f; s+=g; s+=h
  s+=i; s+=j; s+=k; s+=l; s+=m; s+=n; s+=o; s+=p; s+=q; s+=r; s+=s; s+=t; s+=u; s+=v; s+=w; for i in {1..50}; do :; done; echo $s$i; }
long; long
# A function keeps the aliases and the lines of its definition, however late it is first used.
shopt -s expand_aliases; alias say='echo first'
late() {
  say $LINENO
}
alias say='echo second'
for ((i = 0; i < 30000; i++)); do garbage=$i$garbage; ((i % 3000)) || garbage=; done
late; declare -f late
