# Hashes a chain of messages with BLAKE2s-256, each of which holds the digest before it.
scale=${1:-100}
IV=(0x6A09E667 0xBB67AE85 0x3C6EF372 0xA54FF53A 0x510E527F 0x9B05688C 0x1F83D9AB 0x5BE0CD19)
SIGMA=(0123456789abcdef ea489fd61c02b753 b8c052fdae367194 7931dcbe265a40f8 905724afe1bc683d
    2c6a0b834d75fe19 c51fed4a0763928b db7ec13950f4862a 6fe9b308c2d714a5 a2847615fb9e3cd0)
MASK=0xffffffff

mix() {
    local a=${v[$1]} b=${v[$2]} c=${v[$3]} d=${v[$4]} x=${m[16#${5:0:1}]} y=${m[16#${5:1:1}]}
    ((a = (a + b + x) & MASK, d ^= a, d = (d >> 16 | d << 16) & MASK))
    ((c = (c + d) & MASK, b ^= c, b = (b >> 12 | b << 20) & MASK))
    ((a = (a + b + y) & MASK, d ^= a, d = (d >> 8 | d << 24) & MASK))
    ((c = (c + d) & MASK, b ^= c, b = (b >> 7 | b << 25) & MASK))
    v[$1]=$a v[$2]=$b v[$3]=$c v[$4]=$d
}

compress() {
    local block=$1 offset=$2 final=$3 i byte order
    local -a m=() v=("${h[@]}" "${IV[@]}")
    for ((i = 0; i < 64; i++)); do
        printf -v byte %d "'${block:i:1}"
        ((m[i / 4] |= byte << i % 4 * 8))
    done
    ((v[12] ^= offset, final && (v[14] ^= MASK)))
    for order in "${SIGMA[@]}"; do
        mix 0 4 8 12 "${order:0:2}"
        mix 1 5 9 13 "${order:2:2}"
        mix 2 6 10 14 "${order:4:2}"
        mix 3 7 11 15 "${order:6:2}"
        mix 0 5 10 15 "${order:8:2}"
        mix 1 6 11 12 "${order:10:2}"
        mix 2 7 8 13 "${order:12:2}"
        mix 3 4 9 14 "${order:14:2}"
    done
    for i in {0..7}; do
        ((h[i] ^= v[i] ^ v[i + 8]))
    done
}

blake2s() {
    local text=$1 at word hex h=("${IV[@]}")
    ((h[0] ^= 0x01010020))
    for ((at = 0; at + 64 < ${#text}; at += 64)); do
        compress "${text:at:64}" $((at + 64)) 0
    done
    compress "${text:at}" ${#text} 1
    digest=
    for word in "${h[@]}"; do
        printf -v hex %08x "$word"
        digest+=${hex:6:2}${hex:4:2}${hex:2:2}${hex:0:2}
    done
}

blake2s abc
echo "abc   $digest"
for ((entry = 1; entry <= scale * 10; entry++)); do
    blake2s "entry $entry pays $((entry * 7919 % 1000)) after $digest"
done
echo "chain $digest"
