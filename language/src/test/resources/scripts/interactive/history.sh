HISTFILE=saved HISTCONTROL=ignoreboth:erasedups HISTIGNORE='secret*:[x]'
set -o history
: one
 : hidden
secret=1
for i in 1 2
do

  # dropped
  : "a
b" \
  c
done
: one
history
history -d 1-2; history -s pushed
history -w; cat saved
history -c; printf '#100\nfirst\nline\n#200\nsecond\n' >stamped
HISTTIMEFORMAT='%s '; history -c; history -r stamped; history; unset HISTTIMEFORMAT
HISTFILESIZE=1; cat saved
history -d 99
echo alpha
fc -s alpha=beta
fc -ln -2
fc -e 'sed -i s/beta/gamma/' echo
HISTSIZE=2
history
set +o history
seq 5 >saved; HISTFILESIZE=2; cat saved
