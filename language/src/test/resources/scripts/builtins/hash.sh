mkdir bin
printf '#!/bin/sh\n' | tee bin/one > bin/two
chmod +x bin/one bin/two
cd bin || exit
ln -s . here
PATH=./here
hash; hash -l; hash -t one; hash -t; hash -d
one; one; hash two cd; hash
hash -t one; hash -t one two; hash -lt two; type one
hash -p '/a b' 'c d'; hash -l; hash -p . dir
hash -d one nope; echo "$?"
hash nope; echo "$?"
hash -r two; hash
set +h; hash
