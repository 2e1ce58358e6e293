# Emulates a PDP-8 that runs a shift-and-add multiplication over a table of words.
scale=${1:-100}

declare -a core
declare -i ac=0 link=0 pc=0 cycles=0 digest=0

deposit() {
    local -i at=8#$1
    local word
    shift
    for word; do core[at++]=$((8#$word)); done
}

operate() {
    local -i ir=$1 v
    (( ir & 0200 )) && ac=0
    if (( ir & 0400 )); then
        (( v = ir & 0100 && ac & 04000 || ir & 040 && ac == 0 || ir & 020 && link ))
        (( v != (ir >> 3 & 1) )) && pc+=1
        return $(( ir >> 1 & 1 ))
    fi
    (( ir & 0100 )) && link=0
    (( ir & 040 )) && ac='ac ^ 07777'
    v='(link << 12 | ac) + (ir & 1) & 017777'
    if (( ir & 010 )); then
        v='v >> 1 | (v & 1) << 12'
    elif (( ir & 04 )); then
        v='(v << 1 | v >> 12) & 017777'
    fi
    link='v >> 12' ac='v & 07777'
}

run() {
    local ir ea
    pc=$1
    while :; do
        (( ir = core[pc], ea = (ir & 0200 ? pc & 07600 : 0) | ir & 0177, pc++, cycles++ ))
        if (( ir < 06000 && ir & 0400 )); then
            (( ea >= 010 && ea <= 017 && core[ea]++ ))
            ea=${core[ea]}
        fi
        case $(( ir >> 9 )) in
            0) (( ac &= core[ea] )) ;;
            1) (( ac += core[ea], link ^= ac >> 12, ac &= 07777 )) ;;
            2) (( (core[ea] = core[ea] + 1 & 07777) || pc++ )) ;;
            3) core[ea]=$ac ac=0 ;;
            4) core[ea]=$pc pc=ea+1 ;;
            5) pc=ea ;;
            6) digest='(digest * 4099 + ac) % 999999937' ;;
            7) operate "$ir" || break ;;
        esac
    done
}

deposit 20 0377 7760 7764
# The main loop at 0200 calls the multiplier at 0240 once for each table word.
deposit 200 7300 1020 3010 1021 3030 1410 4240 6046 7001 3031 2030 5205 7402
deposit 240 0000 3032 3033 1022 3034 1031 7110 3031 7420 5255 1033 1032 3033
deposit 255 1032 7104 3032 2034 5245 1033 5640
for (( job = 0; job < scale * 5; job++ )); do
    for (( k = 0; k < 16; k++ )); do core[0400 + k]=$(( (job * 613 + k * 274 + 1) & 07777 )); done
    core[031]=$(( digest & 07777 | 1 ))
    run 0200
done
printf 'pdp cycles=%d digest=%o\n' "$cycles" "$digest"
