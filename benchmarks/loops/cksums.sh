# Computes running CRC-32, Adler-32 and FNV-1a checksums over generated log lines.
scale=${1:-100}
declare -a crc_table
declare -A ord

for ((n = 0; n < 256; n++)); do
    c=$n
    for _ in 1 2 3 4 5 6 7 8; do
        c=$((c & 1 ? 0xEDB88320 ^ (c >> 1) : c >> 1))
    done
    crc_table[n]=$c
done
for ((n = 32; n < 127; n++)); do
    printf -v octal '%03o' "$n"
    printf -v char '%b' "\\0$octal"
    ord[$char]=$n
done

# Each update function takes the name of its running value, then the bytes.
update_crc32() {
    local -n crc=$1
    local byte
    shift
    crc=$((crc ^ 0xFFFFFFFF))
    for byte; do
        crc=$((crc_table[(crc ^ byte) & 0xFF] ^ (crc >> 8)))
    done
    crc=$((crc ^ 0xFFFFFFFF))
}

update_adler32() {
    local -n adler=$1
    local -i low=$((adler & 0xFFFF)) high=$((adler >> 16))
    shift
    while [ $# -gt 0 ]; do
        low="(low + $1) % 65521"
        high="(high + low) % 65521"
        shift
    done
    adler=$((high << 16 | low))
}

update_fnv1a() {
    local -n hash=$1
    local byte
    for byte in "${@:2}"; do
        hash=$((((hash ^ byte) * 16777619) & 0xFFFFFFFF))
    done
}

crc32=0 adler32=1 fnv1a=2166136261
methods=(GET POST PUT DELETE)
for ((n = 0; n < scale * 60; n++)); do
    printf -v line '10.0.%d.%d %-6s /api/v1/items/%06d HTTP/1.1 %d' \
        $((n / 256 % 256)) $((n % 256)) "${methods[n % 4]}" $((n * 7 % 1000000)) $((200 + n % 3 * 102))
    bytes=()
    while [ -n "$line" ]; do
        bytes+=("${ord[${line:0:1}]}")
        line=${line#?}
    done
    for algorithm in crc32 adler32 fnv1a; do
        "update_$algorithm" "$algorithm" "${bytes[@]}"
    done
done
printf 'crc32=%08x adler32=%08x fnv1a=%08x\n' "$crc32" "$adler32" "$fnv1a"
