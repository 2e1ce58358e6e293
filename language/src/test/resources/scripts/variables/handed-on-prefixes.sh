# A prefix that a function exports outlives the call, and goes on through the callers' scopes.
look() { echo -n "$1: "; declare -p x 2>&- || echo none; }
exports() { export x; }
declares() { local -x x; }

echo "It is no local of the caller until that says so."
(f() { x=1 exports; local; unset x; look f; x=3; }; f; look top)
(x=0; f() { x=1 exports; unset x; look f; }; f; look top)
(x=0; f() { x=1 exports; local x; unset x; look f; }; f; look top)

echo "One that has been a local stays declared when it is unset."
(x=1 declares; unset x; look top; f() { unset x; }; f; look top)
(x=0; f() { x=1 declares; unset x; look f; }; f; look top)

echo "It takes other prefixes and locals along."
(f() { x=2 exports; }; x=1 f; look top)
(f() { x=2 exports; unset x; look f; }; x=1 f; look top)
(f() { x=2 exports; }; g() { local x=g; x=1 f; look g; }; g; look top)
(f() { x=2 eval exports; }; x=1 eval 'f; look eval'; look top)

echo "The prefix of export itself does not."
(f() { x=2 export x; look f; }; x=1 f; look top)

echo "A refusal names the line of the call."
f() {
    x=7 exports
    local -gr x=1
}
(
    f
    look top
)

echo "A readonly nameref cannot be declared one again."
(declare -rn x=v; declare -n x; echo $?; declare -rn x; echo $?)
(f() { local -rn x; local -nx x; echo $?; look f; }; f)

echo "One that has become a nameref takes on the attributes of the variable that it lands in."
(declare -ut x=; f() { x=2 exports; declare -n x=target; }; x=1 f; look top)

echo "In POSIX mode, the prefix of eval ends with that of the call, unlike that of other special builtins."
(set -o posix; f() { x=2 eval :; look f; }; x=1 f; look top)
(set -o posix; f() { x=2 :; }; x=1 f; look top)
