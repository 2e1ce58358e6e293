# Euclid's algorithm over many pairs, with [ ] and $(( $x )).
i=1 sum=0
while [ "$i" -le 15000 ]; do
  a=$(($i * 7919 % 10007 + 1)) b=$i
  while [ "$b" -ne 0 ]; do
    r=$(($a % $b))
    a=$b
    b=$r
  done
  sum=$(($sum + $a))
  i=$(($i + 1))
done
echo "$sum"
