# Computes an iterated SHA-256, hashing the previous hex digest each time.
scale=${1:-100}

readonly MASK=0xffffffff
readonly -a K=(
    0x428a2f98 0x71374491 0xb5c0fbcf 0xe9b5dba5 0x3956c25b 0x59f111f1 0x923f82a4 0xab1c5ed5
    0xd807aa98 0x12835b01 0x243185be 0x550c7dc3 0x72be5d74 0x80deb1fe 0x9bdc06a7 0xc19bf174
    0xe49b69c1 0xefbe4786 0x0fc19dc6 0x240ca1cc 0x2de92c6f 0x4a7484aa 0x5cb0a9dc 0x76f988da
    0x983e5152 0xa831c66d 0xb00327c8 0xbf597fc7 0xc6e00bf3 0xd5a79147 0x06ca6351 0x14292967
    0x27b70a85 0x2e1b2138 0x4d2c6dfc 0x53380d13 0x650a7354 0x766a0abb 0x81c2c92e 0x92722c85
    0xa2bfe8a1 0xa81a664b 0xc24b8b70 0xc76c51a3 0xd192e819 0xd6990624 0xf40e3585 0x106aa070
    0x19a4c116 0x1e376c08 0x2748774c 0x34b0bcb5 0x391c0cb3 0x4ed8aa4a 0x5b9cca4f 0x682e6ff3
    0x748f82ee 0x78a5636f 0x84c87814 0x8cc70208 0x90befffa 0xa4506ceb 0xbef9a3f7 0xc67178f2
)

# Mixes one block, given as 128 hex digits, into the caller's state array.
compress() {
    local block=$1 t x y s0 s1 t1 t2
    local a=${state[0]} b=${state[1]} c=${state[2]} d=${state[3]}
    local e=${state[4]} f=${state[5]} g=${state[6]} h=${state[7]}
    local -a w
    for t in {0..15}; do
        w[t]=$(( 16#${block:t*8:8} ))
    done
    for t in {16..63}; do
        (( x = w[t - 15], y = w[t - 2] ))
        (( s0 = (x >> 7 | x << 25) ^ (x >> 18 | x << 14) ^ x >> 3 ))
        (( s1 = (y >> 17 | y << 15) ^ (y >> 19 | y << 13) ^ y >> 10 ))
        (( w[t] = (w[t - 16] + s0 + w[t - 7] + s1) & MASK ))
    done
    for t in {0..63}; do
        (( s1 = (e >> 6 | e << 26) ^ (e >> 11 | e << 21) ^ (e >> 25 | e << 7) ))
        (( s0 = (a >> 2 | a << 30) ^ (a >> 13 | a << 19) ^ (a >> 22 | a << 10) ))
        (( t1 = h + (s1 & MASK) + (e & f ^ ~e & g) + K[t] + w[t] ))
        (( t2 = (s0 & MASK) + (a & b ^ a & c ^ b & c) ))
        (( h = g, g = f, f = e, e = (d + t1) & MASK ))
        (( d = c, c = b, b = a, a = (t1 + t2) & MASK ))
    done
    t=0
    for x in "$a" "$b" "$c" "$d" "$e" "$f" "$g" "$h"; do
        (( state[t] = (state[t] + x) & MASK, t++ ))
    done
}

# sha256 VAR TEXT: stores the hex digest of the ASCII string TEXT in VAR.
sha256() {
    local text=$2 hex= piece i
    local -a state=(0x6a09e667 0xbb67ae85 0x3c6ef372 0xa54ff53a 0x510e527f 0x9b05688c 0x1f83d9ab 0x5be0cd19)
    for (( i = 0; i < ${#text}; i++ )); do
        printf -v piece '%02x' "'${text:i:1}"
        hex+=$piece
    done
    hex+=80
    while (( ${#hex} % 128 != 112 )); do hex+=00; done
    printf -v hex '%s%016x' "$hex" $(( ${#text} * 8 ))
    for (( i = 0; i < ${#hex}; i += 128 )); do
        compress "${hex:i:128}"
    done
    printf -v "$1" '%08x' "${state[@]}"
}

digest=abc
for (( n = 0; n < scale * 15; n++ )); do
    sha256 digest "$digest"
done
echo "$digest"
