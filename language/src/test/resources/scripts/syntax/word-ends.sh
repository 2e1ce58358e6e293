# A word without quotes ends at any operator, whether or not it holds an equals sign.
a=1|cat;b=2&&c==3||d=4
(e=5);f=6&wait
echo "${a-unset} $b $c ${d-unset} ${e-unset} ${f-unset}"
g=	h=x=y;echo "[$g] $h"
i=(j=k l==);echo "${i[@]}"
m=\
(n o);echo "${m[1]}"
p(){ echo called;};p
case q=r in q=s|q=r)echo matched;;esac
[[ t=u =~ t=(u|v)|w ]]&&echo "${BASH_REMATCH[1]}"
[[ w =~ v|w ]]&&echo alternative
! ! false|true;echo $?
echo $(echo if=then)fi
