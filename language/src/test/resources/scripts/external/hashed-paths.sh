# command -p does not ask the hash table, but enters what it finds.
hash -p /missing cat
command -p cat <<<found
hash
set +h
command -p wc -c <<<x
set -h
hash

# A relative entry runs from the current directory.
mkdir bin
printf '#!/bin/sh\necho "$0"\n' > bin/name
chmod +x bin/name
PATH=bin
name; name
/bin/rm bin/name
name
