# An ERR trap that sourced text sets runs in a tested subshell, but not in a tested substitution.
echo 'trap "echo trapped >&2" ERR; false; :' >file
if (. ./file); then echo subshell; fi
if x=$(. ./file); then echo substitution; fi
if x=$( (eval "$(<file)") ); then echo nested; fi
x=$(if . ./file; then :; fi); echo condition inside
