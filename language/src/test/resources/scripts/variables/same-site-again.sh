# One call of unset, local or echo that meets other circumstances each time.
drop() { unset a b; echo "$? ${a-} ${b-} $(type -t b)"; }
only() { unset -v a b; echo "$? ${a-} ${b-} $(type -t b)"; }
twice() { unset a a; echo "$? ${a-}"; }
a=1 b=2; drop
b() { :; }; only; drop
inner() { local a=local; twice; }
a=global; inner
t=1; declare -n a=t; drop; echo "${t-gone}"
(readonly b=2; drop)

count() { for value in 1 2+3 x; do local -i n=$value m; m+=2; declare -p n m; done; local n=1+1; declare -p n; }
count
for word in text -n -e -x ''; do echo -n "$word"; echo '|'; done
