try() { (set -e; eval "$1"; echo -n 'survives '); echo "$? <- $1"; }
fails() { false; echo -n 'goes on '; }
try false
try '! true'
try 'false && true'
try 'true && false'
try 'if fails; then :; fi'
try 'fails || true'
try 'false | true'
try 'set -o pipefail; false | true'
try 'value=$(false)'
try 'value=$(fails)'
try 'shopt -s inherit_errexit; value=$(fails)'
try '((0))'
try '{ :; } < missing'
try 'f() { local v=local; trap "echo -n \"\${v-gone} \"" EXIT; false; }; f'
trap 'echo "ERR $? line $LINENO: $BASH_COMMAND"' ERR
fails; echo
true | false
eval false
set -E
fails; echo
false | true
