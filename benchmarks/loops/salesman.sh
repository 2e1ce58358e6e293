# Solves small travelling-salesman instances with the Held-Karp subset table.
scale=${1:-100}
n=9 seed=41 sum=0

make_cities() {
    local i j dx dy x=() y=()
    for ((i = 0; i < n; i++)); do
        ((seed = seed * 48271 % 2147483647, x[i] = seed % 200, y[i] = seed / 200 % 200))
    done
    for ((i = 0; i < n; i++)); do
        for ((j = 0; j < n; j++)); do
            dx=$((x[i] - x[j])) dy=$((y[i] - y[j]))
            distance[i * n + j]=$((${dx#-} + ${dy#-}))
        done
    done
}

solve() {
    local -A cost=([1,0]=0) parent=()
    local full=$(((1 << n) - 1)) mask last city here total key
    for ((mask = 1; mask < full; mask += 2)); do
        for ((last = 0; last < n; last++)); do
            here=${cost[$mask,$last]}
            [[ $here ]] || continue
            for ((city = 1; city < n; city++)); do
                ((mask >> city & 1)) && continue
                key=$((mask | 1 << city)),$city
                total=$((here + distance[last * n + city]))
                if ((total < ${cost[$key]:-999999})); then
                    cost[$key]=$total
                    parent[$key]=$last
                fi
            done
        done
    done
    shortest=999999
    for ((city = 1; city < n; city++)); do
        total=$((${cost[$full,$city]} + distance[city * n]))
        ((total < shortest)) && shortest=$total last=$city
    done
    tour=
    for ((mask = full; last != 0; last = city)); do
        tour=$last$tour
        city=${parent[$mask,$last]}
        ((mask ^= 1 << last))
    done
}

for ((round = 0; round < scale; round++)); do
    make_cities
    solve
    sum=$(((sum * 1009 + shortest + tour) % 1000000007))
done
echo "tour=0$tour length=$shortest checksum=$sum"
