set -o; set +o | head -3
set -f -u; echo "$-"
set +fu -oo pipefail noclobber a b; echo "$- $*"; [ -o pipefail ] && echo pipefail
set +C +o pipefail; echo "$*"
set -; echo "$*"
set - -x; echo "$- $*"
set + c; echo "$*"
set --; echo "$#"
set -fZ; echo "$? $-"
set -f -o nope; echo "$? $-"
zz_list=(a 'b c') zz_text=$'a\tb' zz_empty=
zz_function() { :; }
set | grep -A3 '^zz_function'; set | grep '^zz_.*='
(set -o posix; set | grep "^zz_[^t]"; set -o nope; echo unreached)
(set -r; cd /; set +r; PATH=/; echo unreached)
