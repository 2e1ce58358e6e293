# Hashes a chain of short messages with SipHash-2-4, each one holding the previous digest.
scale=${1:-100}

key0=0x0706050403020100
key1=0x0f0e0d0c0b0a0908

# Right shifts keep the sign, so every rotation masks the bits it brings round.
sip_rounds() {
    local n
    for ((n = 0; n < $1; n++)); do
        ((v0 += v1, v2 += v3))
        ((v1 = (v1 << 13 | v1 >> 51 & 0x1fff) ^ v0))
        ((v3 = (v3 << 16 | v3 >> 48 & 0xffff) ^ v2))
        ((v0 = v0 << 32 | v0 >> 32 & 0xffffffff))
        ((v2 += v1, v0 += v3))
        ((v1 = (v1 << 17 | v1 >> 47 & 0x1ffff) ^ v2))
        ((v3 = (v3 << 21 | v3 >> 43 & 0x1fffff) ^ v0))
        ((v2 = v2 << 32 | v2 >> 32 & 0xffffffff))
    done
}

absorb() {
    ((v3 ^= $1))
    sip_rounds 2
    ((v0 ^= $1))
}

siphash() {
    local -n result=$1
    local message=$2 length=${#2} block=0 i byte
    local v0=$((key0 ^ 0x736f6d6570736575)) v1=$((key1 ^ 0x646f72616e646f6d))
    local v2=$((key0 ^ 0x6c7967656e657261)) v3=$((key1 ^ 0x7465646279746573))
    for ((i = 0; i < length; i++)); do
        printf -v byte '%d' "'${message:i:1}"
        ((block |= byte << i % 8 * 8))
        if ((i % 8 == 7)); then
            absorb "$block"
            block=0
        fi
    done
    absorb $((block | length << 56))
    ((v2 ^= 0xff))
    sip_rounds 4
    printf -v result '%016x' $((v0 ^ v1 ^ v2 ^ v3))
}

digest=start
for ((entry = 1; entry <= scale * 125; entry++)); do
    printf -v record 'entry %06d follows %s' "$entry" "$digest"
    siphash digest "$record"
done
echo "$digest"
