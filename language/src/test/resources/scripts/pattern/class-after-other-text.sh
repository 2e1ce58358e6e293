# A search for a class passes over other characters, whether they are ASCII or not.
for text in '' abc abc1 1abc é1é aéb2c 'ab€' $'a\xffb3' 'a1b22c'; do
    printf '%q ' "${text%%[0-9]*}" "${text#*[0-9]}" "${text#*[0-9][0-9]}" "${text//[0-9]/_}" "${text/[!a-z]/_}" "${text#*[é€]}"
    [[ $text == *[!a-z]* ]] && printf 'mixed '
    [[ $text == *[0-9]?* ]] && printf 'inner '
    echo
done
