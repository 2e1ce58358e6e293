# Generates a command-line parser from a table, evaluates it, and parses with it. Quoting is done by hand.
# $1 scales the work.
quote() {
    set -- "$1" "$2'" ""
    while [ "$2" ]; do
        set -- "$1" "${2#*\'}" "$3${2%%\'*}'\\''"
    done
    eval "$1=\"'\${3%????}'\""
}

line() {
    printf '%*s%s\n' $(($1 * 2)) '' "$2"
}

attribute() {
    wanted=$1 found=$2
    shift 2
    for item; do
        case $item in "$wanted":*) found=${item#"$wanted":} ;; esac
    done
}

spellings() {
    forms=
    for item; do
        case $item in -?*) quote form "$item"; forms=${forms:+$forms | }$form ;; esac
    done
}

generate() {
    switch() { line 1 "$1=0"; }
    value() { attribute default '' "$@"; quote found "$found"; line 1 "$1=$found"; }
    line 0 "$2() {"
    "$1"
    line 1 'rest=; while [ $# -gt 0 ]; do'
    line 2 'case $1 in --?*=*) one=$1; shift; set -- "${one%%=*}" "${one#*=}" "$@" ;; esac'
    line 2 'case $1 in'
    switch() { spellings "$@"; line 3 "$forms) $1=\$(($1 + 1)) ;;"; }
    value() {
        spellings "$@"
        attribute match '*' "$@"
        line 3 "$forms) case \$2 in $found) $1=\$2 ;; *) return 2 ;; esac; shift ;;"
    }
    "$1"
    line 3 '*) quote one "$1"; rest="$rest $one" ;;'
    line 2 'esac; shift'
    line 1 'done'
    line 0 '}'
}

table() {
    switch verbose -v --verbose
    switch dry -n --dry-run
    value owner -o --owner "default:o'clock $round"
    value level -l --level default:3 'match:[0-9] | [1-9][0-9]'
    for field in host port user path query anchor; do
        value "url_$field" "--$field" "default:no $field"
    done
}

summary() {
    local OPTIND=1 letter seen=
    while getopts ab:c letter "$@"; do seen+=$letter${OPTARG-}; done
    command printf '%s|' "$verbose" "$dry" "$owner" "$level" "$url_host" "$url_path" "$seen"
    eval "set -- $rest"
    builtin echo "$# $*"
}

for ((round = 1; round <= ${1:-1}; round++)); do
    eval "$(generate table parse)"
    for ((n = 0; n < 10; n++)); do
        parse -v --level="$n" "it's $round" -v --host "node$n" -n --path=/srv/"$round" last && summary -a -b"$n" -c
    done
done
