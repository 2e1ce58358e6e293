umask 027; umask; umask -S; umask -p; umask -pS
: >file; mkdir folder; stat -c %a file folder
umask 0; : >open; touch touched; stat -c %a open touched
umask u=rwx,go=; umask
umask a+r,u-x; umask
umask -S 022
umask 8; umask u=q; umask z=r; umask
