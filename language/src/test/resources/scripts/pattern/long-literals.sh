printf -v long '%0300d' 0
text=a${long}x${long}y${long}x${long}yb
t=${text#*"${long}y"}; echo ${#t}; t=${text##*"${long}x"}; echo ${#t}
t=${text%"${long}x"*}; echo ${#t}; t=${text%%"${long}y"*}; echo ${#t}
t=${text//"${long}y"/-}; echo ${#t}; t=${text%"${long}z"*}; echo ${#t}
[[ $text == *"${long}z"* ]]; echo $?
for re in '\`a' "b\\'" '\`b' '\<b' 'a\>' '\bb' 'a\B' '\w\W\w' '\s\S' '(a) \1' 'a{,1} b{1}' '[[:alpha:]-]+' 'a{2,1}' '[b-a]'; do
    [[ 'a b' =~ $re ]]; echo "$re $? ${BASH_REMATCH[*]}"
done
