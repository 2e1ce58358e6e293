# Bash stops expanding as soon as the result is settled, so these commands run or do not.
v=abc p=v a=(v y)
readonly fixed=(1)
c() { printf '%s ' "$1" >&3; echo "${2-0}"; }
exec 3>&1
while read -r command; do
    (eval "$command") 2>/dev/null
    echo "status $?: $command"
done <<'END'
: "${v:$(c offset 3):$(c length)}"
: "${v:$(c offset 4):$(c length)}"
: "${v: -4:$(c length)}"
: "${!p:9:$(c length)}"
: "${a[@]:1:$(c length)}"
: "${a[@]:2:$(c length)}"
: "${v[@]:4:$(c length)}"
: "${@:1:$(c length)}"
: "${@:2:$(c length)}"
: "${v:9:1/0}"
: "${#missing[$(c index)]}"
: "${#a[$(c index)]}"
: "${!a[$(c index)]@Q}"
: "${!a[$(c index 1)]@Q}"
fixed=($(c value))
a[1]=$(c value) true
END
