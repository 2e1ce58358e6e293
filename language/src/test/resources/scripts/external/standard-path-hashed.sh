# command -p does not ask the hash table, but enters what it finds.
hash -p /missing cat
command -p cat <<<found
hash
set +h
command -p wc -c <<<x
set -h
hash
