# The expression itself and each subscript count towards the limit of 1,024 levels.
x='n++,x'
n=0; let x; echo $n
n=0; ((x)); echo $n
n=0; [[ x -eq 1 ]]; echo $n
n=0; ((0 + $x)); echo $n
name=x
n=0; (($name)); echo $n
n=0; a[x]=1
echo $n
n=0; ((a[x]))
echo $n
n=0; ((a[a[x]]))
echo $n
a=('a[n++*0]')
n=0; ((a[0]))
echo $n
