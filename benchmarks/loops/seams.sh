# Narrows grey pictures by repeatedly removing the vertical seam with the least contrast.
scale=${1:-100}

stride=20 height=17

paint() {
    local i
    for ((i = 0; i < stride * height; i++)); do
        let 'seed = (seed * 75 + 74) % 65537' 'pixel[i] = (i % stride * 9 + seed % 80) % 256'
    done
}

# cost[i] is the cheapest way from the top row to pixel i, and parent[i] the step before.
fill_costs() {
    local x y i up contrast
    for ((y = 0; y < height; y++)); do
        for ((x = 0; x < width; x++)); do
            i=$((y * stride + x))
            contrast=$((pixel[x > 0 ? i - 1 : i] - pixel[x < width - 1 ? i + 1 : i]))
            cost[i]=${contrast#-}
            ((y == 0)) && continue
            up=$((i - stride))
            parent[i]=$up
            if ((x > 0 && cost[up - 1] < cost[up])); then
                parent[i]=$((up - 1))
            fi
            if ((x < width - 1 && cost[up + 1] < cost[parent[i]])); then
                parent[i]=$((up + 1))
            fi
            ((cost[i] += cost[parent[i]]))
        done
    done
}

remove_seam() {
    local bottom=$(((height - 1) * stride)) at i y
    at=$bottom
    for ((i = bottom + 1; i < bottom + width; i++)); do
        ((cost[i] < cost[at])) && at=$i
    done
    let 'removed += cost[at]' width--
    for ((y = height - 1; y >= 0; y--)); do
        let 'trail = (trail * 21 + at) % 1000033'
        for ((i = at; i < y * stride + width; i++)); do
            pixel[i]=${pixel[i + 1]}
        done
        at=${parent[at]}
    done
}

pixel=() cost=() parent=()
seed=1 removed=0 trail=0
for ((picture = 0; picture < scale; picture++)); do
    paint
    width=$stride
    while ((width > 8)); do
        fill_costs
        remove_seam
    done
done
echo "removed=$removed trail=$trail"
