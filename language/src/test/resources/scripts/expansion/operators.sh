show() { printf '<%s>' "$@"; echo " $#"; }
empty= path=/usr/lib/file.tar.gz
show "${unset-d}" "${empty-d}" "${empty:-d}" "${empty+a}" "${empty:+a}" ${unset:-a "b c"}
show "${fresh:=v}" "$fresh" ${#path} "${#empty}"
show ${path#*/} ${path##*/} ${path%.*} ${path%%.*} ${path#"*"}
show ${path/l/L} ${path//l/L} ${path/#\//} ${path/%gz/xz} ${path//[aeiou]} "${path/lib/[&]}" "${path/lib/\&}"
show ${path:5} ${path:5:3} ${path: -2} ${path:5:-7} "${path:99}"
word=éclair
show ${word^} ${word^^} ${word^^[a-c]} ${word~~} ${#word} ${word:1:2} "${word@Q}" "${word@A}"
LC_ALL=C
show ${#word} ${word:2}
unset LC_ALL
list=(ab 'c d' [5]=ef)
show "${list[@]^}" "${list[*]#?}" "${list[@]:1:1}" "${list[@]: -1}" "${!list[@]}" ${#list[@]} ${#list[1]}
show "${list[@]@Q}" "${list[@]@A}" "${list[@]@K}" "${list@a}"
pointer=word element='list[1]' whole='list[@]' path2=
show "${!pointer}" "${!element}" "${!whole}" ${!path*}
for pattern in 'l*' '?' lib '*' x; do show "${path/$pattern/_}" "${path%"$pattern"*}"; done
echo ${path:3:-99}
echo ${!unset}
echo ${1:=x}
echo ${unset:?needs a value}
echo unreached
