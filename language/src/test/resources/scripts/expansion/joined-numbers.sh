# Computed numbers on both sides of each power of ten and of two, joined with text.
for ((power = 1, i = 0; i < 19; i++, power *= 10)); do
    numbers=($((power - 1)) $((power)) $((-power)))
    below=$((power - 1)) at=$((power))
    echo "${numbers[*]}" "x${below}y${at}z"
done
for ((i = 0; i < 64; i++)); do
    below=$(((1 << i) - 1)) at=$((1 << i))
    echo "x${below}y${at}z"
done
