# A readonly nameref stays one.
declare -rn fixed=x
declare +n fixed
declare -p fixed

# -a wins over -n.
declare -an both=x
declare -p both

# Operators see the name that a nameref refers to.
declare -n ref=target
echo "${!ref@Q} ${!ref@U}"

# Only with braces is a nameref to an unset element an error.
(
    list=(a)
    declare -n gap='list[3]'
    set -u
    echo "[$gap]"
    echo "[${gap}]"
)
