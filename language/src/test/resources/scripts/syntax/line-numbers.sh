echo $LINENO \
  $LINENO
echo "a
b" $LINENO
a="x
y" b=$LINENO \
  c=1; echo $b
echo $(echo $LINENO

  echo $LINENO
) $LINENO
echo a $(if :; then echo $LINENO; fi; echo $LINENO)
((
  a = LINENO
)); echo $a
for i in \
  $LINENO; do echo $i; done
cat <<E
$LINENO $(echo $LINENO)
E
