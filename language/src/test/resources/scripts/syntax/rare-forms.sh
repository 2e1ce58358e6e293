function f ( echo subshell ); f
function g() (echo too); g
for text in 'echo >' 'echo > ;' '[[ a b ]]' 'a=(1 ; 2)' 'declare -a "b=(1 ) 2)"' 'case a in ;; esac' 'f() echo'; do
    (eval "$text"); echo $?
done
