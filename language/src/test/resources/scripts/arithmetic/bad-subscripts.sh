# An error shows the subscript as it was expanded, and the expression goes on.
a=(1 2) i=-5 j=3 empty=
declare -A m
((a[$i] = 1))
((a[$i-$j] = 1))
((a[-$j] += 1))
((a[ $i ]++))
((a["$i"] = 1))
((a[i] = 1))
((a[$empty] = 1))
((a[$empty-9] = 1))
((m[$empty$empty] = 1))
((m["$empty"] += 1))
echo $((a[$j*-4] = 2)) "${a[@]}" "${#m[@]}"
