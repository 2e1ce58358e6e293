# BASH_COMPAT changes how later commands are parsed.
v=abc
BASH_COMPAT=42
echo "${v/b/'x'}" "${v/b/\x}" ${v/b/'x'} "${v/b/"x"}" "${v/'b'/$'\t'}" "${v/b/~}" "${v/b/&&}" "${v/b/\&}"
BASH_COMPAT=43
echo "${v/b/'x'}" "${v/b/\x}" "${v/b/"x"}"
set -o posix
BASH_COMPAT=42
echo "${u:-'}'}"
BASH_COMPAT=43
echo "${u:-'}'}"
set +o posix
BASH_COMPAT=51
later() { echo "$(case b in @(a|b)) echo matched ;; esac)"; }
shopt -s extglob
later
hash -l
BASH_COMPAT=50
hash -l
