# Corners of braces, splitting, slices, prompts and quoting inside regular expressions.
show() { printf '<%s>' "$@"; echo; }
show {}{a,b} {},x} {a..}x} {1..3..} {-01..1} {0..2} {-0..1} {08..10}
for i in {01..03} {a..c}; do printf %s "$i"; done
for i in {01..03}; do printf %s "$i"; done
for i in {x..z}; do printf %s "$i"; done
for i in x{1..2}; do printf %s "$i"; done
echo

: >a1 >.b1
shopt -s extglob
for word in 'a?' 'a[0-9]' '@(a1)' 'a\1' 'a* x' 'x a*' 'x y' '\.b*' '@(.b1)' '?b1'; do show $word; done
set -f
IFS= word='a* x'
show $word
set +f
show $word
IFS=' :' word=' :b c :d'
set -- ' :x' y
show $word x$word ''$word $@ "$*"$word "$@"$word
IFS=$' \t\n'
at=@ rest='(a1)'
show $at$rest "$at"$rest a@(1) "a"@(1)

v=abc
declare -A map=([a]=1 [b]=2 [c]=3)
show "${v:1:1}" "${v:3:1}" "${v[@]:1}" "${v[@]: -1}" "${map[@]:0:0}" "${map[@]:2:2}" "${map[@]: -1}" "${map[@]: -9}"
sparse=([2]=x)
(set -u; show "${sparse@a}"; show "${sparse[0]@a}")

prompt='$(exit 3)`echo tick` \\ a\044 !! !'
(exit 4)
show "${prompt@P}" $?
(set -o posix; show "${prompt@P}")
(shopt -u promptvars; prompt='$v \\ \W'; cd /; show "${prompt@P}")
mkdir -p a/b/long/d
(cd a/b/long/d; prompt='\w'; for PROMPT_DIRTRIM in 1 2 3; do show "${prompt@P}"; done)

for text in . '\' x ']' 1; do
    [[ $text =~ ^["."]$ ]]; printf %s $?
    [[ $text =~ ^[^"."]$ ]]; printf %s $?
    [[ $text =~ ^[]"."]$ ]]; printf %s $?
    [[ $text =~ ^[[:digit:]"."]$ ]]; printf %s $?
    [[ a$text =~ ^[a]"."$ ]]; printf %s $?
    [[ [$text =~ ^\["."$ ]]; echo $?
done

(set -u; declare -a declared; e='declared[0]'; echo $((e)))
(set -u; echo $((absent[1])))
declare -n unaimed
e='unaimed = 1'
echo $((e))
