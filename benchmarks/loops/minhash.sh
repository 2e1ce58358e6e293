# Finds near-duplicate sentences with FNV-1a shingle hashes, MinHash signatures and banding.
scale=${1:-100}
vocabulary=(river stone light the under old bridge runs cold morning bird over quiet field of wind)
seed=99 sum=0 matches=0
declare -A buckets

fnv1a() {
    local text=$1 i code
    hash=2166136261
    for ((i = 0; i < ${#text}; i++)); do
        printf -v code %d "'${text:i:1}"
        hash=$(((hash ^ code) * 16777619 & 0xffffffff))
    done
}

sign() {
    local k h
    signature=()
    while (($# >= 2)); do
        fnv1a "$1 $2"
        for k in {0..11}; do
            h=$(((hash * (k * 81006 + 7919) + k * 104729) % 4294967311))
            if [[ -z ${signature[k]} ]] || ((h < signature[k])); then
                signature[k]=$h
            fi
        done
        shift
    done
}

sentence=("${vocabulary[@]}")
for ((id = 0; id < scale * 32; id++)); do
    for edit in 1 2; do
        seed=$((seed * 48271 % 2147483647))
        sentence[seed % 16]=${vocabulary[seed / 256 % 16]}
    done
    sign "${sentence[@]}"
    for band in 0 1 2 3; do
        key="$band ${signature[*]:band * 3:3}"
        if [[ ${buckets[$key]+set} ]]; then
            ((matches++))
            sum=$(((sum * 31 + ${buckets[$key]}) % 1000000007))
        fi
        buckets[$key]=$id
    done
done
echo "buckets=${#buckets[@]} matches=$matches checksum=$sum"
