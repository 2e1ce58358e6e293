set -o history -H
echo /a/b.c two "th ree" 2>&1
echo !!:1:h !!:1:t !!:1:r !!:1:e !^ !:2-3
echo !-2:2* !ec:0 !?two?:%
echo one one; echo !#:1
!!:gs/one/[&]/
^[one]^1^ more
echo '!!' \!! "a!" ! != ${!none*} [!a] # !!
echo !!:1:q
echo !$:p
echo !nothing
echo !!:9
echo !!:s/absent/x/
echo !!:z
histchars='@^#'
echo @@:0 !!
history -p @-1:0
