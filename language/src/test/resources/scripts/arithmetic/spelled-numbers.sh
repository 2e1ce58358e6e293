# Numbers in other bases that come from expansions, and how errors quote them.
calculate() { echo "$(($1 & 0xff)) $((2 * 10#$2 + 1)) $((7 / $1))"; }
for pair in '0x1f 08' '017 15' '2#101 0' '0x0 09' '08 1' '0xg 1' '1 -5' '1 x' '3+4 1' '64#@_ 007'; do
    (calculate $pair)
done
hex=0x10
echo $(($hex++ 1))
echo $(($hex = 1))
echo $((1 -$hex))

MASK=0xf
masked() { echo $((255 & MASK)); }
masked
masked
MASK=0x3f
masked
MASK=hex
masked

for word in "'a" "'" "'é" "'ab" '"a' "' "; do printf '%d\n' "$word"; done
