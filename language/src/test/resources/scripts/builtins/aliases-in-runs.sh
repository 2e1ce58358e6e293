# A run of definitions changes neither what a subshell has inherited nor how text was parsed before.
for ((i = 0; i < 300; i++)); do alias a$i="echo old $i"; done
(
    for ((i = 0; i < 300; i++)); do alias a$i="echo inner $i"; done
    alias a7
)
alias a7
mkfifo go
{
    read -r <go
    alias a7 a299
} &
for ((i = 0; i < 300; i++)); do alias a$i="echo new $i"; done
echo >go
wait
shopt -s expand_aliases
for word in one two three; do
    alias a1="echo $word"
    alias a2="echo $word too"
    eval 'a1; a2'
done
