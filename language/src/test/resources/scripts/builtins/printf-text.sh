p() { printf "$@"; echo " [$?]"; }
p '%s,%s;' a b c
p 'no conversion' a b
p '%5s|%-5s|%05s|%.2s|%.s|%*s|%.*s|' a b c éé abc -3 d 1 xyz
p '%c|%3c|' hello x
p '%b|%5.2b|' '\0101\101\"' 'a\tb'
p '%b|%s' 'a\cb' never
p '%q|%.2q|%.2Q|%6q|' 'a b' 'a b' 'a b' é
p 'a\cb\"\x|\u00e9|\1011'
p 'ab%ncd' n; echo "$n"
p 'line\n%y'; p 'a%5'; p '%5%'; p '%n' 1a
p -v v '%s\0%s' a b; p -v 'w[1+1]' %03d 7; declare -p v w
p -v 1a x; p -v; p -x; p --; p -- -%s x
printf '%.0Q|%.1Q\n' word ' b'
