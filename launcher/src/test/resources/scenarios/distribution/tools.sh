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
