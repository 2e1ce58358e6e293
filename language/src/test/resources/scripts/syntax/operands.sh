p() { printf '<%s>' "$@"; echo; }
x=abc HOME=/h
p "${u:-'a'}" "${u:-"a b"}" "${u:-\a\}\"}" "${u:-"\a"}" "${u:-~}" ${u:-~} "${x/a/~}" "${x#'a'}" "${u:-'}'}"
p ${u:-{a}b} "${u:-$'a\x41'}" "${u:-$'$x'}" ${x////-} ${x:1?1:2:1} ${#-a} ${##}
cat <<E
${u:-'a'} \" ${u:-$'a'} ${x#$'a'} `echo \"a\"`
E
a=x:${u:-~}:~:~""; p "$a" a=~:~ a:~ --a=~ ~:a ~\/
p "`echo \"a\"`" `echo \"a\"`
for e in '${#%}' '${#x:-a}' '${x:}' '${x[]}' '${1a}' '"a${x!}b"c'; do (eval "p $e"); done
((echo sub) | (cat)); echo $((echo a) | (tr a b)) $(case x in x) echo c;; esac)
cat <<${a["k"]}
$x is expanded
${a["k"]}
shopt -u extquote
p "${u:-$'a'}" ${u:-$'a'}
shopt -s extquote
set -o posix
p "${u:-$'a'}" "${u:-'}'}" "${x#'a'}"
