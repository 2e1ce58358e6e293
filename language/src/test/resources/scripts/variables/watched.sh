# Variables that the shell reacts to, and values that it keeps in a form of its own.
IGNOREEOF=3; shopt -o ignoreeof
unset IGNOREEOF; shopt -o ignoreeof
POSIXLY_CORRECT=; shopt -o posix
unset POSIXLY_CORRECT; shopt -o posix
for BASH_COMPAT in 4.3 44 4,3 9.9 ''; do shopt -p compat43 compat44 | tr '\n' ' '; echo; done
exec 4>trace
BASH_XTRACEFD=4
set -x; : one; BASH_XTRACEFD=; : two; set +x
cat trace

# These two have one hash code in Java.
word=1A2a3B4
for IFS in Aa BB Aa; do printf '<%s>' $word; echo; done
unset IFS

printf -v rest 'é%.0s' {1..3000}
for step in 1 2 3; do
    rest=${rest:2}; printf '%s ' ${#rest}
    rest=${rest#?}; echo ${#rest}
done

declare -A map=(['$a']=1 ['a\b']=2 [ab]=3)
for key in '\$a' 'a\\b' 'a\b' 'ab\'; do test -v "map[$key]"; echo "$? $key"; done

for option in +ET -ET; do
    (set $option; trap 'echo error' ERR; trap 'echo return' RETURN; f() { :; }; (f; false; :))
done
