# The loop of arithmetic-posix on integer variables.
declare -i i=1 sum=0 a b r
while [ "$i" -le 15000 ]; do
  a=i*7919%10007+1 b=i
  while [ "$b" -ne 0 ]; do
    r=$a%$b
    a=b
    b=r
  done
  sum+=a
  i+=1
done
echo "$sum"
