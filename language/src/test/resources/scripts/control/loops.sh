for i in 1 2 3; do
  for j in a b c; do
    [[ $j == b ]] && continue 2
    [[ $i == 3 ]] && break 2
    echo $i$j
  done
done
i=0; while ((i++ < 2)); do false; done; echo "status $?"
until continue; do echo unreached; done
for i in 1 2; do while break 2; do :; done; echo unreached; done
for ((i = 0, j = 5; i < j; i++, j--)); do echo -n "$i$j "; done; echo
leave() { break; }
for i in 1; do leave; echo still here; done
for i in 1 2; do eval break; done; echo $i
for 1x in a; do :; done
case abc in a*) echo first ;& x) echo falls ;;& *c) echo tests ;; *) echo unreached ;; esac
select choice in red green; do echo "[$choice] $REPLY"; done <<< $'2\n9'
for x in 1 02 ' 3' a; do [ "$x" -lt 3 ]; echo -n "$? "; [ ! "$x" = 1 ]; echo -n "$? "; done; echo
