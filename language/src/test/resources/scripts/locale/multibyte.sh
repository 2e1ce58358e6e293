# In GBK and Big5 the second byte of a character can look like a backslash, a bar or a letter.
show() { printf '%s|' "$@" | LC_ALL=C od -An -c -w64 | tr -s ' '; }
LC_ALL=zh_CN.gbk
for tail in '\x5c' '\x7c' '\x60' '\x7d' '\x5b' '\x61'; do
    printf -v c "\\xb3$tail"
    eval "a=$c b=\"$c\" d=\${unset:-$c} e=\`echo $c\` f=\$(echo '$c') g=($c x)"
    eval "read -r h <<END
$c.
END"
    [[ $a$b$d$e$f$g$h == "$c$c$c$c$c$c$c." ]] && echo -n 'parsed '
    eval "p() { echo \"$c\" $c; }; case $c in '$c') echo -n 'quoted ';; esac"
    eval "$(declare -f p)"
    word=x${c}y
    read line <<<"$word"
    read -n 2 two <<<"$word"
    show "${#word}" "${word:1:1}" "${word^^}" "${word//[\\|a]/-}" "${word%?y}" "$(p)" "$line" "$two" "$(printf %q "$word")"
    IFS='|a\' read -r -a fields <<<"$word|z"
    show "${fields[@]}" "$(echo -e "${c}n")"
    [[ $word != *\\* && $word != *a* && $word =~ ^x.y$ && ! $word =~ [a\|] ]] && echo not inside
    # Bash quotes such a backslash in a pattern as if it stood alone.
    [[ $tail == '\x5c' ]] && continue
    : >"$c.txt"
    [[ $word == *"$c"* ]] && show "$c"*
done

LC_ALL=zh_CN.gb18030
four=$'\x81\x30\x81\x30'
text=a${four}1$four
show "${#text}" "${text: -2:1}" "${text%%1*}" "${text%?}" $'\u4e2d'

# In EUC the end of one character and the start of the next can spell a third.
LC_ALL=ja_JP.eucjp
text=$'\xa4\xa2\xa4\xa4'
[[ $text == *$'\xa2\xa4'* ]] || echo not inside
text+=$text
echo "${#text}"
