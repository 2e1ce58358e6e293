# Runs a one-instruction (subtract and branch) computer that multiplies and reduces numbers.
scale=${1:-100}

# Addresses of the data cells, which follow the code.
Z=33 ONE=34 X=35 Y=36 ACC=37 MOD=38

# ACC += X * Y by repeated addition, then ACC is brought into 1..MOD.
mem=(
    $X $Z 3
    $Z $ACC 6
    $ONE $Y 12
    $Z $Z 0
    $Z $Z 15
    $MOD $ACC 21
    $Z $Z 15
    $MOD $Z 24
    $Z $ACC 27
    $Y $Y 30
    $Z $Z -1
    0 1 0 0 1 1009
)

execute() {
    local -i pc=0 a b
    while ((pc >= 0)); do
        a=${mem[pc]}
        b=${mem[pc + 1]}
        ((mem[b] -= mem[a]))
        if ((mem[b] <= 0)); then
            pc=${mem[pc + 2]}
            ((taken++))
        else
            pc+=3
        fi
        ((executed++))
    done
}

executed=0 taken=0 sum=0
for ((job = 0; job < scale * 50; job++)); do
    ((mem[X] = (mem[ACC] + job) % 400 + 1, mem[Y] = 20 + job % 25))
    execute
    ((sum += mem[ACC]))
done
echo "executed=$executed taken=$taken acc=${mem[ACC]} sum=$sum"
