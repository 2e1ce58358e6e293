# A prefix that cannot be handed on is reported at the line of the call.
inner() {
    declare -gr x=
}
outer() {
    x=7 inner
    export x
}
export x
x=y outer
echo $?
