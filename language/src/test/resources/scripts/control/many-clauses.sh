# A case of many words is looked up in a table, which must keep the order of the clauses.
kind() {
    case $1 in
    one | two) r=word ;; t*) r=prefix ;; three | four) r=late ;; "$other") r=variable ;; five) r=five ;; six) r=six ;;
    seven) r=seven ;; *n) r=suffix ;; a | b | c) r=early ;; d | e | a) r=letter ;; g) r=g ;; h) r=h ;; i) r=i ;;
    esac
}
falling() {
    case $1 in
    one) r=one ;& two) r+=two ;; seven) r=seven ;;& *n) r+=n ;; a) ;; b) ;; c) ;; d) ;; e) ;; *) r=rest ;;
    esac
}
other=six
for f in kind falling; do
    for w in one two three four five six seven ten open a e ONE ''; do r=none; $f "$w"; printf '%s ' $r; done; echo
done
shopt -s nocasematch; kind ONE; echo $r; r=none; kind zz; echo $r
