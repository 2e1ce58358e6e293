for re in '^a{12}$' '^a{10,11}$' '^a{2,}$' 'a{3,2}' 'a{1' '[[:word:]]' '[[:ascii:]]' '[[:nope:]]' '[[:lower:]]{12}' \
    '(a)\2' '(a\1)' '(a)(a)\2\1' '((a)\2)\1' 'b|a{3}|c' '(b|(a))+' 'a)' '(a))' '(a'; do
    [[ aaaaaaaaaaaa =~ $re ]]; echo "$re $? ${BASH_REMATCH[*]}"
done
