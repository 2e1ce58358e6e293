# The patterns that one word splits into may name the same folder or different ones.
mkdir -p top/left top/right
cd top
: >one.c >two.h >left/three.c >right/four.h
list='*.c none? left/*.c *.h right/* left/?hree.* gone/* */*.h *.c'
echo $list

# A later word sees what a substitution between them has changed, and so does the next round.
echo $list $(: >five.c) $list
for round in 1 2; do
    echo $list
    : >"left/new$round.c"
done
