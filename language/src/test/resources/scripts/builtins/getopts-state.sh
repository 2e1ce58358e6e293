set -- -abc -d value
getopts abcd: o; (getopts abcd: o; echo "subshell $o $OPTIND"); getopts abcd: o; echo "$o $OPTIND"
(readonly o; getopts abcd: o; echo $?)
(OPTIND=2; readonly OPTARG; getopts abcd: o; echo "$? $o")
