# Options for the engine and its tools, and GraalVM's own launcher.
. ./support.bash
echo 'hot() { for ((i = 0; i < 1000; i++)); do :; done; }; hot; echo "$0 $1"; exit 3' >script.sh
"$tbash" --cpusampler script.sh --cpusampler 2>profile
echo "status $?"
grep -c '^Sampling Histogram' profile
"$tbash" --engine.NoSuchOption -c : 2>&1 | grep -o 'Could not find option with name engine.NoSuchOption'
"$TBASH_HOME/bin/polyglot" --language bash script.sh >/dev/null
echo "status $?"
(umask 027; "$tbash" "--vm.Xlog:gc:file=$PWD/log" -c 'umask 0; : >own'; stat -c %a log own)

# The JVM of a script that waits for its debugger ends with the front.
mkfifo messages
"$tbash" --dap=127.0.0.1:0 script.sh >messages 2>&1 &
disown
{
    grep -qm1 'Starting server'
    kill -KILL $!
    cat >/dev/null
} <messages
await_no_jvm
