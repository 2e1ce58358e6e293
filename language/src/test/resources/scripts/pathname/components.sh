mkdir -p work/{a/b,d,.h} && cd work || exit
touch f B a/x a/.w a/b/y .dot 'q*'
ln -s a l; ln -s nowhere dangling
echo * .*
echo */ *// ./*/. */../f
echo a//* *//x "a"/\b/*
echo d*/nope da*/ [d]angling q\** [ a[/]x
shopt -s nocaseglob; echo b* A/*; shopt -u nocaseglob
shopt -s dotglob; echo * a/*; shopt -u dotglob
shopt -u globskipdots; echo .* .?; shopt -s globskipdots
shopt -s extglob
echo @(.*|f) *(.)dot ?(x).dot !(x).dot [.]dot @(a/x|f) @(a|l)/x !([a-f]*)
for GLOBIGNORE in '*x' 'a*' 'a/?' '[[:upper:]]:*dot:@(f|l)' '*/'; do
  echo "$GLOBIGNORE:" * a/*
done
