# Taking the front from a long text, with every way of looking at what is left.
long=
for i in {1..400}; do long+="é$i ü,"; done

rest=$long count=0 digits=0 commas=0 lengths=0
while [ -n "$rest" ]; do
    case $rest in [0-9]*) ((++digits)) ;; 'é1'*) last=${rest:1:3} ;; esac
    [[ $rest == ,* ]] && ((++commas))
    ((++count, lengths += ${#rest}))
    rest=${rest#?}
done
echo "$count $digits $commas $lengths $last"

rest=$long fields=0
while [[ $rest ]]; do
    ((fields++ % 90)) || echo "${rest:0:6}|${rest:70:3}|${rest: -4}|${rest:2:4-${#rest}}|${rest%% *}"
    rest=${rest#*,}
done

rest=$long; rest=${rest:3}; rest=${rest#*300}; echo "${#rest} ${rest:0:9}"
rest=$long; rest=${rest:3}; rest=${rest#nowhere}; rest=${rest: -5}; echo "$rest"
rest=$long; rest=${rest:3}; rest=${rest:9999}; echo "[$rest]"
rest=$long; rest=${rest:1}; copy=$rest; rest+=end; echo "${#copy} ${#rest} ${rest: -5}"
rest=$long; rest=${rest:1}; (rest=${rest:5}; echo "${rest:0:3}"); echo "${rest:0:3}"
rest=$long; rest=${rest:1}; rest[1]=second; echo "${#rest[@]} ${#rest}"
unset rest; rest=$long; rest=${rest:1}; (LC_ALL=C; echo "${#rest}"; rest=${rest:4}; echo "${rest:0:4}")
export rest; printenv rest | wc -c
declare -p rest | wc -c
(set -x; [[ $rest ]]; rest=${rest#?}) 2>&1 | wc -c
(function [ { echo "${#2}"; }; [ -n "$rest" ])
[[ $rest == *, ]] && [[ $rest != "${rest:0:64}" ]] && echo whole
declare -u rest; rest=${rest:2}; echo "${rest:0:5}"
