# Which redirections the EXIT trap sees when set -e ends the shell inside eval or source.
report='for fd in 4 5 6 7; do { : >&$fd; } 2>&- && echo -n "$fd "; done; echo open'
echo '{ f; } 5>/dev/null' > calls
(set -e; trap "$report" EXIT; { eval '{ false; } 5>/dev/null'; } 4>/dev/null; :)
(set -e; trap "$report" EXIT; f() { { false; } 6>/dev/null; }; { . ./calls; } 4>/dev/null; :) 2>/dev/null
(set -e; trap "$report" EXIT; f() { { false; } 6>/dev/null; }; eval '{ . ./calls; } 4>/dev/null'; :) 2>/dev/null
(set -e; trap "$report" EXIT; f() { eval '((0))'; }; { . ./calls; } 4>/dev/null; :) 2>/dev/null

# An ERR trap that tested text has set runs in the text inside that too.
f() { trap 'echo "ERR in $FUNCNAME"' ERR; eval false; echo on; }
(eval f || :)
(set -e; ! . ./calls)
