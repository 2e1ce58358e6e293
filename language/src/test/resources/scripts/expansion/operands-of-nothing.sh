# Which operators expand their operands when there is no text to work on.
empty= none=() blank=('') two=('' '')
set --
for name in empty missing 'empty[@]' 'none[@]' 'blank[@]' 'blank[0]' 'two[*]' '@' '*'; do
    for operator in '#' '%%' '/' '//x/' '/#' '^' ',,' ':' ':0:'; do
        n=0
        eval ": \"\${$name$operator\$((n++))}\""
        printf '%s ' $n
    done
    echo "$name"
done
