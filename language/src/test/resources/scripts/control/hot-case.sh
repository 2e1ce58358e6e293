# A case that runs often is looked up in a table, which must keep the order of the clauses.
kind() {
    case $1 in
    one | two) r=word ;; t*) r=prefix ;; three | four) r=late ;; "$other") r=variable ;;
    five) r=five ;& six) r+=six ;; seven) r=seven ;;& *n) r+=n ;; a | b | c | d | e | f) r=letter ;; *) r=rest ;;
    esac
}
other=six
for ((i = 0; i < 3000; i++)); do
    all=
    for w in one two three four five six seven ten e ONE ''; do r=; kind "$w"; all+=" $r"; done
    ((i == 0 || i == 2999)) && echo $all
done
shopt -s nocasematch; kind ONE; echo $r; kind zz; echo $r
