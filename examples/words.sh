#!/usr/bin/env bash
# Prints the three most frequent words of standard input.
declare -A counts
while read -ra words; do
    for word in "${words[@],,}"; do
        word=${word//[^[:alpha:]]/}
        [[ $word ]] && ((++counts[$word]))
    done
done
for word in "${!counts[@]}"; do
    echo "${counts[$word]} $word"
done | sort -k1,1nr -k2 | head -n 3
