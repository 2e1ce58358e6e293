# What the redirections of an external command assign is lost with its process. Those of a builtin stay.
i=0
for round in 1 2; do env echo text >"file$((i++))"; done; echo $i file*
echo text >"file$((i++))"; echo $i
cat <<end
$((i += 5)) ${unset=assigned} $i
end
echo $i "${unset-still unset}"
list=(a b c); cat <<<"${list[i++]}"; echo $i
v=prefix printenv v {fd}>log; echo "$? ${fd-no descriptor}"
env false >$((i = 9)); echo $? $i
absent 2>$((i = 9)); echo $? $i
cat <$((i = 8)); echo $? $i
: {fd}>log; echo "${fd+a descriptor}"
