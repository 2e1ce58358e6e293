# Which colons and slashes separate the patterns of GLOBIGNORE and their components.
show() { printf '<%s>' "$@"; echo; }
mkdir d
: >a >b >1 >a:b >'(' >Ab >d/e
GLOBIGNORE='[[:digit:]]:b' && show *
GLOBIGNORE='a[:]b:[(]' && show *
GLOBIGNORE='a\:b' && show *
GLOBIGNORE='[a\]]:1' && show *
GLOBIGNORE='[a:b' && show *
GLOBIGNORE='@(a:b)' && show *
GLOBIGNORE='(:b' && show *
GLOBIGNORE='d\/e' && show */*
shopt -s extglob
GLOBIGNORE='@(a:b|1):b' && show *
GLOBIGNORE='?(1):a' && show *
GLOBIGNORE='1:@(a:b' && show *
GLOBIGNORE='(:b:)' && show *

unset GLOBIGNORE
: >.hidden
GLOBIGNORE= && show *n
GLOBIGNORE=x && show *n
GLOBIGNORE= && show *n
unset GLOBIGNORE && show *n
shopt -s nocaseglob
show ab* AB* a\:*
shopt -u nocaseglob extglob
GLOBIGNORE='@(a:b' && show *
GLOBIGNORE='[\]:a]:1' && show *
