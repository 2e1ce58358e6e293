INPUTRC=/dev/null
set -o emacs
for i in 1 2 3 4 5; do history -s c$i; done
bind 'set history-size 3'; history -s d; history; bind -v | grep history-size
HISTSIZE=4; history -s e; history; bind -v | grep history-size
bind 'set history-size -1'; history -s f; history; bind -v | grep history-size
bind 'set history-size 0'; history -s g; history
