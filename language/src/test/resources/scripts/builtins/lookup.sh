mkdir one two
printf '#!/bin/sh\n' | tee one/tool two/tool two/cd > one/plain
chmod +x one/tool two/tool two/cd
PATH=one:two
f() { :; }
alias al='tool -x'
type al; shopt -s expand_aliases
type al if f cd tool plain two/tool nope; echo "$?"
type -t al if f cd tool nope; echo "$?"
type -a cd tool; type -ap cd tool; type -p cd f; type -P cd; type -f f; type -at cd
for name in al if f cd tool nope; do command -v "$name"; echo "$?"; done
command -V if nope
(set -o posix; type : plain)
enable -n cd; type -t cd; enable -n; enable cd; enable -s; enable nope; enable -d cd
type -type cd; type --path tool; type -all cd
