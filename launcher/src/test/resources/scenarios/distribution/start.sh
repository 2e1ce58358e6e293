# Where the shell cannot start, one line names the cause.
. ./support.bash
attempt() { "$@" -c 'echo started' 2>&1 | sed "s,$TBASH_HOME,HOME,g; s,/[^ ]*/lib/,HOME/lib/,g"; }
cc -o refuse refuse.c
attempt ./refuse signalfd4 "$tbash"
attempt ./refuse sendmsg "$tbash"

cp "$tbash" copy
attempt env -i ./copy
attempt env -i "TBASH_HOME=$TBASH_HOME" ./copy

# The build has generated what the JDK would for annotations and for switches over types.
"$tbash" "--vm.Xlog:class+load:file=$PWD/classes" -c 'f() { : "${1#x}" $((1 + 1)); }; f'
grep -q CommandBuilder classes && ! grep -E '[$]Proxy[0-9]|trufflebash.*[$]TypeSwitch' classes && echo all is linked

# The distribution needs no newer glibc than docs/usage.md says.
objdump -T "$TBASH_HOME"/lib/{tbash-jvm,*.so} $(find "$TBASH_HOME/runtime/" -name '*.so') | grep -o 'GLIBC_2[.0-9]*' |
    sort -V | sed -n '$s/.*_2\.\([0-9]*\).*/\1/p' | { read -r minor; ((minor <= 34)) && echo glibc 2.34 is enough; }

copy_lib
rm "$TBASH_HOME/lib/libtbash.so"
attempt "$tbash"
sed -i '$a -XX:+NoSuchOption' "$TBASH_HOME/lib/jvm.options"
attempt "$tbash"
await_no_jvm
