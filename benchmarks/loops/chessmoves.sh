# Tokenizes chess games in PGN: tags, move numbers, moves, comments, glyphs and variations.
scale=${1:-100}
seed=1851 sum=0 deepest=0
declare -A count

emit() {
    local kind=$1 text=$2 code
    printf -v code %d "'${text: -1}"
    count[$kind]=$((${count[$kind]:-0} + 1))
    sum=$(((sum * 37 + ${#text} * ${#kind} + code) % 998244353))
}

tokenize() {
    local rest=$1 word depth=0
    while [[ -n $rest ]]; do
        case $rest in
            ' '*) rest=${rest# } ;;
            '['*) word=${rest%%]*}; emit tag "${word#* }"; rest=${rest#*]} ;;
            '{'*) word=${rest%%\}*}; emit comment "${word:1}"; rest=${rest#*\}} ;;
            '('*) ((++depth > deepest)) && deepest=$depth; rest=${rest:1} ;;
            ')'*) emit variation $((depth--)); rest=${rest:1} ;;
            *)
                word=${rest%%[ ()]*}
                rest=${rest:${#word}}
                case ${word%[+#]} in
                    1-0 | 0-1 | 1/2-1/2) emit result "$word" ;;
                    [0-9]*.) emit number "${word%%.*}" ;;
                    \$*) emit glyph "${word#?}" ;;
                    O-O | O-O-O) emit castle "$word" ;;
                    *x[a-h][1-8]) emit capture "$word" ;;
                    [KQRBN][a-h][1-8]) emit piece "$word" ;;
                    *) emit pawn "$word" ;;
                esac
                ;;
        esac
    done
}

pieces=(K Q R B N '' '' '') files=abcdefgh results=(1-0 0-1 1/2-1/2)
for ((game = 1; game <= scale * 18; game++)); do
    tokenize "[Event \"Club night\"] [Round \"$game\"]"
    line=
    for ((ply = 0; ply < 48; ply++)); do
        seed=$(((seed * 1103515245 + 12345) & 0x7fffffff))
        piece=${pieces[seed >> 8 & 7]} square=${files:seed >> 11 & 7:1}$((1 + (seed >> 14 & 7)))
        ((ply % 2)) || line+="$((ply / 2 + 1)). "
        case $(((seed >> 17) % 16)) in
            0) line+="O-O " ;;
            1 | 2) line+="${piece:-e}x$square " ;;
            3) line+="$piece$square+ \$$((seed % 19)) " ;;
            4) line+="$piece$square {eyeing the ${square::1} file} " ;;
            5) line+="$piece$square (N$square (B$square) O-O-O) " ;;
            *) line+="$piece$square " ;;
        esac
        if ((ply % 8 == 7)); then
            tokenize "$line"
            line=
        fi
    done
    tokenize "${results[seed % 3]}"
done
for kind in tag number piece pawn capture castle glyph comment variation result; do
    report+=" $kind=${count[$kind]:-0}"
done
echo "${report# }"
echo "deepest=$deepest checksum=$sum"
