seq 2000 >numbers
{ read -r a; head -n 1; (read -r b; echo "$b"); c=$(read -r c; echo "$c"); read -r d; echo "$a $c $d"; wc -l; } <numbers
seq 2000 | { for i in {1..500}; do read -r n; done; echo "$n"; head -n 1; }
echo old >changing; echo tail >>changing
{ read -r a; printf 'new\nnext\n' >changing; read -r b; read -r c || echo end; echo more >>changing; read -r c; } <changing
echo "$a $b $c"
echo piped | { read -r word </dev/stdin; echo "$word"; }
text=$(echo via name >/dev/stdout); echo "[$text]"
exec 7<numbers; read -r -u 7; read -r again </dev/fd/7; echo "reopened at $again"
