# An expression gives the same whether it is written in the script or is the value of a variable.
while read -r text; do
    (x=7 y=-2 a=(1 2 3); eval "echo \$(($text)) \$x \$y \${a[*]}") >written 2>&1
    (x=7 y=-2 a=(1 2 3); echo $((text)) $x $y ${a[*]}) >stored 2>&1
    echo "$text: $(<written) | $(<stored)"
done <<'END'
x / y, x % y
x ** 3 - -y
~x ^ !y | 8 & 12
x << 2 >> 1
(x <= 7) + (x < 7) * 2 + (y >= 0) * 4 + (y > -3) * 8 + (x != y) * 16 + (x == y) * 32
0 && x++
1 || x++
y && x--
x > y ? x++ : y++
x *= y, y -= x
x /= 2, y %= 2
x <<= 1, y >>= 1
x |= 8, x &= 13, x ^= 1
a[x - 6]++ + ++a[y]
a[x++] = x
9223372036854775807 + 1
64#@_ + 0x1f + 017 + 2#11
x / (y + 2)
x ** y
x++, 1 +
08
2#
1 ? 2
1 ? : 3
++x++
END
