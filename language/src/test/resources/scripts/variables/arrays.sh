list=(a b [5]=c d)
list+=(e) list[1]+=x list+=y list[-1]=last
unset 'list[5]'
declare -p list
echo "${list[-1]} ${#list[@]} ${list[2]-hole}"
list[1000000]=far
list+=(farther)
echo "${!list[@]}" "${list[@]:8}"
for ((i = 9000; i >= 0; i--)); do filled[i]=$i; done
echo "${#filled[@]} ${filled[@]:4500:2}"
scalar=first
scalar[2]=third
declare -p scalar
declare -A map=([one]=1 ['two words']=2)
map+=([one]+=1 [three]=3)
key='$(echo no)]'
map[$key]=4
declare -p map
unset map["$key"] 'map[one]'
declare -p map
map=(k1 v1 k2)
declare -p map
declare -A big
for ((i = 0; i < 3000; i++)); do big[key$i]=; done
echo "${!big[@]}" | cksum
list[-9999999]=x
map['']=x
list[0]=(x)
declare -A list

# Appending wraps round after the largest index.
huge=([9223372036854775807]=last)
huge+=(wrapped)
declare -p huge
