mkdir -p work/{a/b/c,d,.h} && cd work || exit
touch f a/x a/b/y .h/z a/.w
ln -s a l; ln -s ../d a/ld
echo **
shopt -s globstar
for pattern in '**' '**/' 'a/**' 'a/**/' '**/y' '**/*' '**/**' 'l/**' '**/b/**' 'a/**/**/y' '**/x' './**/x' \
  './**' '*/**' '**/.' 'f/**' '**/.*' 'a**' 'a/**/**' '**//**'; do
  echo "$pattern:" $pattern
done
shopt -s dotglob
echo **/z
