# An element that has just been read is written, also after it was removed or the array was copied.
declare -A count=([a]=1 [b]=10)
for key in a b a c c; do
    count[$key]=$((${count[$key]:-0} + 1))
done
: "${count[a]}"; count[b]=other
: "${count[a]}"; unset 'count[a]'; count[a]=back
: "${count[c]}"; (count[c]=inner; echo "${count[c]}")
declare -p count
