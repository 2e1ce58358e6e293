echo $((4 / 0)); echo unreached
zero=0
echo $((4 % $zero + 1))
echo $((2 ** -1))
echo $((1 +))
echo $((3 4))
echo $((09))
echo $((5 = 1))
echo $((1 ? 2))
echo $((1.5))
((n = 1, 2 +)); echo "status $? n=$n"
let 1/0; echo "status $?"
[[ 1/0 -eq 1 ]]; echo "status $?"
for ((i = 0; i < 1; i +)); do :; done; echo "status $?"
loop=loop
echo $((loop))
list=(1)
((list[-5] = 1)); echo "status $?"
echo $((list[@]))
text=abc
echo ${text:1+}
set -u
echo $((missing))
echo unreached
