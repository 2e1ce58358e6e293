# Words, lines and formats of many lengths, one after the other, keep nothing of the one before.
for width in 1 70 3 5000 2 70000 0; do
    printf -v text '%*s' "$width" ''
    word="<$text$width$text>"
    printf -v formatted '%s|%-5d|%05d|%4s' "$text" "$width" "$width" "$width"
    line=$(echo "$text" "$width" "$text" end)
    echo "${#word} ${word// /} ${#formatted} ${formatted#"$text"} ${#line} ${line// /}"
done

# A number that needs the general rules comes after text that has been formatted already.
printf '%s-%d;' a 1 b 0x10 c
printf '%s' one
printf '%s' two three
echo
