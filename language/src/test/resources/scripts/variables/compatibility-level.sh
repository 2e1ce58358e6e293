# The values that BASH_COMPAT takes, and what is left after one that it refuses.
level() { shopt | sed -n 's/^compat\([0-9]*\)[[:space:]]*on/\1/p' | xargs echo "$BASH_COMPAT:"; }
for BASH_COMPAT in 31 3.1 30 44 52 4.2 53 43 ''; do level; done
list=(x)
for BASH_COMPAT in 51 '' 51 99 52; do
    declare -A map=([@]=1 [k]=2)
    unset 'map[@]'
    echo "${#map[@]}"
done
