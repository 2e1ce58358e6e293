# The copies that undo redirections take numbers from 10 on, as named descriptors do.
open() { exec {fd}</dev/null; echo "$fd" >&2; exec {fd}<&-; }
open
open >/dev/null
open >/dev/null </dev/null
open 7>/dev/null
