# Cuts edited copies of a text into chunks with a rolling Buzhash and counts the repeated chunks.
scale=${1:-100}

window=16
alphabet='abcdefghijklmnopqrstuvwxyz .'
declare -A noise stored
declare -i seed=2718 hash=0 chunks=0 repeats=0 saved=0 check=0

for ((i = 0; i < ${#alphabet}; i++)); do
    seed='(seed * 69069 + 1) & 0xffffffff'
    noise[${alphabet:i:1}]=$((seed ^ seed >> 15))
done

text='the ferry leaves the north pier at seven and calls at both islands before noon. '
text+='passengers with bicycles board first and wait by the yellow gate. '
text+='in rough weather the crossing is slow and the upper deck stays closed. '
text+='tickets bought on the quay are good for any journey that same week.'

store_chunk() {
    chunks+=1
    if [ -n "${stored[$1]}" ]; then
        repeats+=1
        saved+=${#1}
    fi
    stored[$1]=yes
}

for ((copy = 0; copy < scale * 11; copy++)); do
    at=$((copy * 89 % ${#text}))
    edited=${text:0:at}${alphabet:copy % 28:1}${text:at}
    hash=0 start=0
    for ((i = 0; i < ${#edited}; i++)); do
        hash=$(( (hash << 1 & 0xffffffff | hash >> 31) ^ ${noise[${edited:i:1}]} ))
        if [ "$i" -ge "$window" ]; then
            old=${noise[${edited:i-window:1}]}
            hash=$(( hash ^ (old << window & 0xffffffff | old >> (32 - window)) ))
        fi
        if [ $((hash & 15)) -eq 0 ] && [ $((i - start)) -ge 8 ]; then
            store_chunk "${edited:start:i+1-start}"
            start=$((i + 1))
            check='(check * 5 + hash) % 4294967291'
        fi
    done
    [ "$start" -lt "${#edited}" ] && store_chunk "${edited:start}"
done
printf 'chunks=%d repeats=%d saved=%d check=%08x\n' "$chunks" "$repeats" "$saved" "$check"
