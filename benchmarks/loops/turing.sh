# Runs a Turing machine that adds two binary numbers written on its tape.
scale=${1:-100}

# Each rule is state,symbol:write,move,next. A blank cell is an underscore.
rules=(
    seek,0:0,R,seek seek,1:1,R,seek seek,+:+,R,seek seek,_:_,L,take
    take,0:1,L,take take,1:0,L,back take,+:_,R,wipe
    back,0:0,L,back back,1:1,L,back back,+:+,L,give
    give,1:0,L,give give,0:1,R,seek give,_:1,R,seek
    wipe,1:_,R,wipe wipe,_:_,L,halt
)
declare -A table
for rule in "${rules[@]}"; do
    table[${rule%:*}]=${rule#*:}
done

to_binary() {
    local value=$2 bits=
    while ((value > 0)); do
        bits=$((value % 2))$bits
        ((value /= 2))
    done
    printf -v "$1" '%s' "${bits:-0}"
}

steps=0 sum=0
for ((job = 0; job < scale * 15; job++)); do
    to_binary left $((job * 613 % 4096))
    to_binary right $((24 + job % 10))
    input=$left+$right
    tape=()
    for ((i = 0; i < ${#input}; i++)); do
        tape[i + 4]=${input:i:1}
    done

    head=4 state=seek
    until [[ $state == halt ]]; do
        action=${table[$state,${tape[head]:-_}]}
        tape[head]=${action%%,*}
        state=${action##*,}
        if [[ $action == *,R,* ]]; then
            ((head++))
        else
            ((head--))
        fi
        ((steps++))
    done

    printf -v result '%s' "${tape[@]}"
    sum=$(( (sum * 3 + 2#${result//_/}) % 1000000007 ))
done
echo "steps=$steps sum=$sum"
