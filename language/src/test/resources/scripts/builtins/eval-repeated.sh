# A text that a site has seen before is parsed under the options and aliases of now.
run() { eval "$1"; }
shopt -s expand_aliases
word() { echo function; }
run word
alias word='echo alias'
run word
unalias word
run word
for text in 'echo $LINENO' 'echo ${x?}x' ')' 'return 3' 'echo $LINENO' --help-not; do
    (run "$text"; echo "status $?")
done
