# Padding and precision of any size.
printf '%200000s|%-200000s|%0200000d|%.200000x' a b -1 255 | cksum
printf '%.30000f %.30000e %#.30000G %.30000g %.30000a' 0.1 0.1 0.1 0.1 0.1 | cksum
printf '%#.5o %#.1o %#10.4x %-+8.3d|\n' 8 8 255 7
printf 'a\n%100000s%n' b count >/dev/null
echo "$count"
printf -v text '%100000s' a
echo "${#text}"
printf '%2000000000s' a | head -c 3 | od -c
printf '%.2000000000d' 1 | head -c 4
echo
