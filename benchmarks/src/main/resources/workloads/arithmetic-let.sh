# The loop of arithmetic-posix with let and test.
i=1 sum=0
while test "$i" -le 15000; do
  let "a = i * 7919 % 10007 + 1" b=i
  while test "$b" -ne 0; do
    let r=$a%$b
    a=$b
    b=$r
  done
  let sum+=a
  let i++
done
echo "$sum"
