# Evaluates Church-numeral arithmetic on a Krivine machine with de Bruijn terms.
scale=${1:-100}

# Terms are prefix words: L is a lambda, @ an application, a digit a variable, S and Z constants.
add='L L L L @ @ 3 1 @ @ 2 1 0'
mul='L L L @ 2 @ 1 0'
pow='L L @ 0 1'
pred='L L L @ @ @ 2 L L @ 0 @ 1 3 L 1 L 0'
steps=0 total=0

function numeral {
    local -n out=$1
    printf -v out '%*s' "$2" ''
    out="L L ${out// /@ 1 }0"
}

function parse {
    local id=$((cursor++))
    case ${words[id]} in
        L) parse ;;
        @) parse; operand[id]=$cursor; parse ;;
    esac
}

function evaluate {
    local -a words operand=() stack=() frames=('')
    local cursor=0 term=0 env=0 depth closure
    read_words $1
    parse
    value=0
    until [[ ${words[term]} == Z ]]; do
        let steps++
        case ${words[term]} in
            @)
                stack+=("${operand[term]}:$env")
                let term++
                continue ;;
            L)
                frames+=("${stack[-1]}/$env")
                unset 'stack[-1]'
                env=$((${#frames[@]} - 1)) term=$((term + 1))
                continue ;;
            S)
                closure=${stack[-1]}
                unset 'stack[-1]'
                let value++ ;;
            *)
                for ((depth = words[term]; depth > 0; depth--)); do env=${frames[env]#*/}; done
                closure=${frames[env]%/*} ;;
        esac
        term=${closure%:*} env=${closure#*:}
    done
}

function read_words { words=("$@"); }

for ((round = 0; round < scale * 18; round++)); do
    numeral a $((round % 3 + 2))
    numeral b $((round % 2 + 2))
    numeral c $((round % 5 + 1))
    evaluate "@ @ @ $pred @ @ $add @ @ $pow $a $b @ @ $mul $c $a S Z"
    total=$(((total * 101 + value) % 1000003))
done
echo "krivine steps=$steps total=$total"
