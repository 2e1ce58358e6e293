#!/usr/bin/env bash
# Counts the primes below a limit with the sieve of Eratosthenes. Try it under `time`, here and in bash.
count_primes() {
    local -i limit=$1 count=0 n multiple
    local -a composite=()
    for ((n = 2; n < limit; n++)); do
        if ((!composite[n])); then
            ((++count))
            for ((multiple = n * n; multiple < limit; multiple += n)); do
                composite[multiple]=1
            done
        fi
    done
    echo "$count primes below $limit"
}

count_primes "${1:-100000}"
