# Assembles and runs a program for SUBLEQ, a computer with one instruction.
# The program prints the greatest common divisor of x and y, then its square.
scale=${1:-100}
program=(
    'again: t t' 'x z' 'z t' 'z z' 'y t notmore' 'y x' 'z z again'
    'notmore: u u' 't u equal' 'x y' 'z z again'
    'equal: x -1' 'x z' 'z t' 'z z'
    'square: x u' 'one t finish' 'z z square'
    'finish: u z' 'z -1' 'z z -1'
)
declare -A symbol=([-1]=-1)
image=()

assemble() {
    local line name here=0 a b c
    for line in "${program[@]}"; do
        [[ $line == *:* ]] && symbol[${line%%:*}]=$here
        let here+=3
    done
    for name in x y t u z one; do
        symbol[$name]=$here
        image[here++]=0
    done
    image[${symbol[one]}]=1
    here=0
    for line in "${program[@]}"; do
        set -- ${line#*: }
        a=${symbol[$1]} b=${symbol[$2]} c=$((here + 3))
        [ $# -eq 3 ] && c=${symbol[$3]}
        image[here]=$a image[here + 1]=$b image[here + 2]=$c
        let here+=3
    done
}

run() {
    local -i pc=0 a b
    local memory=("${image[@]}")
    memory[${symbol[x]}]=$1 memory[${symbol[y]}]=$2
    output=()
    while [ $pc -ge 0 ]; do
        a=${memory[pc]} b=${memory[pc + 1]}
        steps=$((steps + 1))
        if [ $b -lt 0 ]; then
            output+=("${memory[a]}")
            pc+=3
        else
            memory[b]=$((memory[b] - memory[a]))
            if [ "${memory[b]}" -le 0 ]; then pc=${memory[pc + 2]}; else pc+=3; fi
        fi
    done
}

assemble
seed=9 steps=0 sum=0
for ((job = 0; job < scale * 12; job++)); do
    seed=$(((seed * 69069 + 1) % 4294967296))
    factor=$((1 + job % 24))
    run $((factor * (1 + seed / 256 % 500))) $((factor * (1 + seed / 131072 % 500)))
    sum=$(((sum * 257 + output[0] + output[1]) % 1000000007))
done
echo "steps=$steps last=[${output[*]}] checksum=$sum"
