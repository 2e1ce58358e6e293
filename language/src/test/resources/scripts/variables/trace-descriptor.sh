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
