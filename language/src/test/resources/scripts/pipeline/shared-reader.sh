# What read has only looked at is still in the pipe for the next reader.
seq 5000 | { for ((i = 0; i < 300; i++)); do read -r line; done; echo $line; head -n 1; }
seq 5000 | { for ((i = 0; i < 300; i++)); do read -rn1 c; done; (read -r line; echo $line); read -r line; echo $line; wc -l; }
seq 200 | { for ((i = 0; i < 200; i++)); do read -r line; done; read -r line; echo $? "[$line]"; }
{ seq 100; sleep 0.5; } | { for ((i = 0; i < 100; i++)); do read -r line; done; read -t 0; echo $?; }
seq 5000 | { for ((i = 0; i < 100; i++)); do read -r line; done; rest=$(</dev/stdin); echo ${#rest}; }
seq 100000 | { while read -r line; do ((sum += line)); done; echo $sum; }
