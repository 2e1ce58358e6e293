exec 7>log
BASH_XTRACEFD=7
set -x; : one; (: two); set +x
BASH_XTRACEFD=99; BASH_XTRACEFD=word
set -x; : three; set +x
unset BASH_XTRACEFD
echo closed >&7
set -x; for w in a 'b c'; do :; done; set +x
cat log
exec 8>log; BASH_XTRACEFD=8; exec 8>&-
set -x; : four; set +x

for value in 2 7; do
    (
        exec 7>/dev/null
        BASH_XTRACEFD=$value
        unset BASH_XTRACEFD
        set -x
        : "after $value"
    )
done
(BASH_XTRACEFD=1; BASH_XTRACEFD=; echo closed)
(BASH_XTRACEFD=; unset BASH_XTRACEFD; echo open >&2)
(BASH_XTRACEFD=0; unset BASH_XTRACEFD; read -r line; echo "$line") <trace-descriptor.sh
echo piped | (BASH_XTRACEFD=0; unset BASH_XTRACEFD; read -r line; echo "$line")
for input in /dev/null /dev/zero .; do
    (BASH_XTRACEFD=7; set -x; : "$input") 7<"$input"
done
echo lost 7</dev/zero >&7
read -r -n 1 -u 7 7>/dev/zero
