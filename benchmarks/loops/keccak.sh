# Absorbs generated blocks into a Keccak-f[1600] sponge and prints the first two lanes.
scale=${1:-100}

declare -a A RC ROT DEST

setup() {
    local i j t x=1 y=0 lfsr=1
    for i in {0..24}; do A[i]=0; done
    for i in {0..23}; do
        RC[i]=0
        for j in {0..6}; do
            ((lfsr & 1)) && ((RC[i] ^= 1 << (1 << j) - 1))
            ((lfsr = (lfsr << 1 ^ (lfsr & 0x80 ? 0x71 : 0)) & 0xff))
        done
        ((ROT[x + 5 * y] = (i + 1) * (i + 2) / 2 % 64))
        ((t = (2 * x + 3 * y) % 5, DEST[x + 5 * y] = y + 5 * t, x = y, y = t))
    done
}

# Right shifts are arithmetic, so the sign bits need a mask.
rotl() {
    REPLY=$(($1 << $2 | $1 >> (64 - $2) & ~(-1 << $2)))
}

permute() {
    local rc x y i d
    local -a B C
    for rc in "${RC[@]}"; do
        for x in 0 1 2 3 4; do
            C[x]=$((A[x] ^ A[x + 5] ^ A[x + 10] ^ A[x + 15] ^ A[x + 20]))
        done
        for x in 0 1 2 3 4; do
            rotl "${C[(x + 1) % 5]}" 1
            d=$((C[(x + 4) % 5] ^ REPLY))
            for y in 0 5 10 15 20; do ((A[x + y] ^= d)); done
        done
        B[0]=${A[0]}
        for i in "${!DEST[@]}"; do
            rotl "${A[i]}" "${ROT[i]}"
            B[DEST[i]]=$REPLY
        done
        for ((y = 0; y < 25; y += 5)); do
            for ((x = 0; x < 5; x++)); do
                A[y + x]=$((B[y + x] ^ ~B[y + (x + 1) % 5] & B[y + (x + 2) % 5]))
            done
        done
        ((A[0] ^= rc))
    done
}

setup
blocks=$((scale * 9))
for ((block = 0; block < blocks; block++)); do
    for ((lane = 0; lane < 17; lane++)); do
        ((A[lane] ^= (block * 17 + lane) * 0x100010001))
    done
    permute
done
printf 'keccak %016x%016x\n' "${A[@]:0:2}"
