# A resident server collects the garbage of a script while that waits, and not again and again.
. ./support.bash
collections() { grep -c 'Pause Young' log; }
copy_lib
sed -i "\$a -Xlog:gc:file=$PWD/log" "$TBASH_HOME/lib/jvm.options"

mkfifo in out
"$resident" -c 'while read -r; do
    for ((i = 0; i < 40; i++)); do printf -v text %1000000s; done
    echo done
done' <in >out &
exec 3>in 4<out

# The script's own collection may leave too little for another, so it gets several tries.
for try in {1..20}; do
    echo >&3
    read -r <&4
    before=$(collections)
    sleep 0.5
    (($(collections) > before)) && echo collected while the script waited && break
done

until before=$(collections) && sleep 1 && (($(collections) == before)); do :; done
echo then it rests
exec 3>&-
wait
"$tbash" --resident-stop >/dev/null
