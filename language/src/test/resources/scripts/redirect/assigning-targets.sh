# The redirections of a program are expanded in its own process, so what they assign is lost.
i=0; a=(f g)
cat /dev/null >out$((i++)); echo $i
cat /dev/null >out$((i += 2)); echo $i
cat /dev/null >"${a[i++]}"; echo $i
cat /dev/null >${unset:-out$((1 ? -(++i) : 0))}; echo $i
cat /dev/null >${name:=named}; echo "${name-unset}"
cat /dev/null >out$((i == 0)); echo $i
: >out$((i++)); echo $i
cat <<END; echo $i
$((a[i++] + 1))
END
echo out* named
