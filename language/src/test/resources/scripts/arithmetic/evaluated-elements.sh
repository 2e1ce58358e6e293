# Text that is parsed at run time reads elements and arrays as written expressions do.
list=(1+2 'list[0]*2')
declare -A map=([0]=7 ['a b']=4)
for text in 'list[0]' 'list[1]+1' list 'map+1' 'map[a b]' 'list[-1]'; do
    let "value = $text"
    echo "$text: $value $((text))"
done
text='list[@]'
(echo $((text)))
(BASH_COMPAT=51 && echo $((text)))
text=$' \t 1 +'
(echo $((text)))
text=' '
echo $((text))
for count in $'\r2' $'\t2' $'2\t' $'\v2' $'2\n'; do (set -- a b c && shift "$count" && echo "$#"); done
