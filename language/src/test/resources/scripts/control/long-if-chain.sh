# The later branches of a long chain behave as the first ones do.
pick() {
    for n; do
        if ((n == 0)); then echo zero
        elif ((n == 1)); then echo 1
        elif ((n == 2)); then echo 2
        elif ((n == 3)); then echo 3
        elif ((n == 4)); then echo 4
        elif ((n == 5)); then echo 5
        elif ((n == 6)); then echo 6
        elif ((n == 7)); then echo 7
        elif ((n == 8)); then echo 8
        elif ((n == 9)); then echo 9
        elif ((n == 10)); then echo 10
        elif ((n == 11)); then echo 11
        elif ((n == 12)); then echo 12
        elif ((n == 13)); then echo 13
        elif ((n == 14)); then echo 14
        elif ((n == 15)); then echo 15
        elif ((n == 16)); then echo 16
        elif ((n == 17)); then echo 17
        elif ((n == 18)); then echo 18
        elif ((n == 19)); then echo 19
        elif ((n == 20)); then echo 20
        elif ((n == 21)); then echo 21
        elif ((n == 22)); then echo 22
        elif ((n == 23)); then echo 23
        elif ((n == 24)); then echo 24
        elif ((n == 25)); then echo 25
        elif ((n == 26)); then continue
        elif ((n == 27)); then break
        elif ((n == 28)); then return 5
        elif ((n == 29)); then false
        elif ((n == 30)); then for k in a b; do echo $k $LINENO; done
        fi
        echo "status $?"
    done
    echo left
}
pick 0 12 13 25 26 29 30 99 27 1
pick 28 1
echo "returned $?"
for ((round = 0; round < 60; round++)); do pick 26 30 28 >/dev/null; total=$((total + $?)); done
echo $total
set -e
pick 29 || echo unreached
pick 29
echo unreached
