# Hashes a chain of text keys with 32-bit MurmurHash3 and counts them into buckets.
scale=${1:-100}

readonly MASK=0xffffffff

# Multiplies by halves so that no product overflows 64 bits.
mul32() {
    local -n product=$1
    product=$(((product * ($2 & 0xffff) + ((product * ($2 >> 16) & 0xffff) << 16)) & MASK))
}

rotl32() {
    local -n word=$1
    word=$(((word << $2 | word >> (32 - $2)) & MASK))
}

murmur3() {
    local -n result=$1
    local text=$2 h=$3 len=${#2} pos k b0 b1 b2 b3
    for ((pos = 0; pos < len; pos += 4)); do
        printf -v b0 %d "'${text:pos:1}"
        printf -v b1 %d "'${text:pos+1:1}"
        printf -v b2 %d "'${text:pos+2:1}"
        printf -v b3 %d "'${text:pos+3:1}"
        k=$((b0 | b1 << 8 | b2 << 16 | b3 << 24))
        mul32 k 0xcc9e2d51
        rotl32 k 15
        mul32 k 0x1b873593
        h=$((h ^ k))
        if [[ $((len - pos)) -ge 4 ]]; then
            rotl32 h 13
            h=$(((h * 5 + 0xe6546b64) & MASK))
        fi
    done
    h=$((h ^ len))
    h=$((h ^ h >> 16))
    mul32 h 0x85ebca6b
    h=$((h ^ h >> 13))
    mul32 h 0xc2b2ae35
    result=$((h ^ h >> 16))
}

digest=0
buckets=(0 0 0 0 0 0 0 0)
for ((n = 0; n < scale * 170; n++)); do
    printf -v key 'user/%05d/%x/profile' "$n" "$digest"
    murmur3 digest "$key" "$n"
    ((buckets[digest % 8]++))
done
printf 'digest=%08x buckets=%s\n' "$digest" "${buckets[*]}"
