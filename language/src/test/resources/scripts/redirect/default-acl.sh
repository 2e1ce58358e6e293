# The default ACL of a folder takes the place of the umask.
mkdir team
setfacl -d -m u::rwx,g::rwx,o::- team
for mask in 000 022 077; do
    umask $mask
    : >team/$mask >>"$PWD/team/by-path-$mask" >plain-$mask
    (cd team && : >inside-$mask)
done
stat -c '%a %n' team/* plain-*
