INPUTRC=settings
cat >settings <<'E'
set completion-ignore-case On
$if mode=vi
"\C-a": yank
$else
Control-o: "> out\n"
$endif
$if Bash
"\e[9~": kill-whole-line
$endif
E
set -o emacs
bind -v | grep ignore-case
bind -s
bind -q kill-whole-line
bind -q yank
bind -u yank; bind -q yank
bind -x '"\C-xa": echo "a"'; bind -X
bind -r '\C-xa'; bind -X
bind -m vi-insert '"jk": vi-movement-mode'; bind -m vi-insert -p | grep jk
(bind 'set bell-style none'); bind -V | grep bell-style
bind 'set nonsense on'
bind -m nowhere; bind -q nothing; bind -x unquoted
