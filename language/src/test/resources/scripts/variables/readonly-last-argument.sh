# Once _ is readonly, every simple command fails to set it.
(
    readonly _=frozen
    echo one
    x=1
    ((1))
    declare -p _
    unset _
)
f() { local -r _=inner; echo "$_" two; }
f
echo "$_"
