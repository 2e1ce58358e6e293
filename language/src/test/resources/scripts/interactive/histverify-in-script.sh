# With no editor to show it in, an expanded line is dropped.
set -H -o history
shopt -s histverify
echo one
!!
echo two !$
history
echo $LINENO
