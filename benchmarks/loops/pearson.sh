# Computes 32-bit Pearson hashes of generated paths and counts the buckets they share.
scale=${1:-100}

set -u
readonly ALPHABET='abcdefghijklmnopqrstuvwxyz0123456789/._-'
readonly -a DIRS=(usr/lib var/cache home/ada/src etc opt/tools srv/www tmp)
readonly -a SUFFIXES=(conf so.1 txt tar.gz log)
declare -A ord=() buckets=()
table=({0..255})

init_tables() {
    local i j c swap state=2024
    for (( i = 0; i < ${#ALPHABET}; ++i )); do
        c="${ALPHABET:i:1}"
        printf -v "ord[$c]" '%d' "'${c}"
    done
    for (( i = 255; i > 0; --i )); do
        state=$(( (state * 1103515245 + 12345) & 0x7fffffff ))
        j=$(( (state >> 8) % (i + 1) ))
        swap="${table[$i]}"
        table[$i]="${table[$j]}"
        table[$j]="${swap}"
    done
}

# Stores the hash of $2, as eight hex digits, in the variable named by $1.
pearson() {
    local -r text="${2,,}"
    local bytes=() parts=() pos byte salt h
    for (( pos = 0; pos < ${#text}; ++pos )); do
        bytes+=( "${ord[${text:pos:1}]}" )
    done
    for salt in 0 1 2 3; do
        h="${table[(bytes[0] + salt) % 256]}"
        for byte in "${bytes[@]:1}"; do
            h="${table[h ^ byte]}"
        done
        parts+=( "${h}" )
    done
    printf -v "$1" '%02x' "${parts[@]}"
}

main() {
    local n path hash folded=0 shared=0
    init_tables
    for (( n = 0; n < scale * 265; ++n )); do
        printf -v path '/%s/Item-%05d.%s' "${DIRS[n % 7]}" "$(( n % 100000 ))" "${SUFFIXES[n % 5]}"
        pearson hash "${path}"
        if [[ -v "buckets[${hash: -3}]" ]]; then
            shared=$(( shared + 1 ))
        fi
        buckets["${hash: -3}"]="${path##*/}"
        folded=$(( (folded * 31 + 16#${hash}) & 0xffffffff ))
    done
    printf 'pearson %08x shared=%d\n' "${folded}" "${shared}"
}

main
