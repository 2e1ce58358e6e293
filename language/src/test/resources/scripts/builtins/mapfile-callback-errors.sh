# A callback is no part of a condition around mapfile.
trap 'echo trapped' ERR
mapfile -C 'false; :' -c 1 lines <<<one && echo read
set -e
callback() { false; echo unreached; }
if mapfile -C callback -c 1 lines <<<two; then echo unreached; fi
