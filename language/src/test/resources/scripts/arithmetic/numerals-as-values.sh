# Text that is one number in any base has its value, also for a local integer. Other text is still an expression.
declare_each() {
    local -i value=$1
    local -i again=1
    local -i again=$1
    echo "$1: $value $again"
}
for text in 7 0x1f 0XFF 017 0 00 0x 2#101 64#_ 0+2 '0x10 ' ' 0x10' 0x10*2 -0x10 0xffffffffffffffff 99999999999999999999 ''; do
    declare_each "$text"
    echo $((text + 1))
done
for text in 08 0xg 0#1 1a; do
    (declare_each "$text")
    (echo $((text)))
done
