# The shell starts without /proc and /dev, with differing ids, and as a copy; and it lets go of its mounts.
mkdir -p deep/er disk
unshare -Urm sh -c 'mount -t tmpfs none /proc; mount -t tmpfs none /dev; cd deep/er; exec env -u PWD bash -c "
    echo \${PWD#\${PWD%/*/*}}; cd -P ..; echo \${PWD##*/}; read -u 7; echo \$REPLY; { env echo job & } 2>&-; wait"' 7<<<inherited

ids='echo $UID $EUID $(id -u) ${GROUPS[@]}'
chmod a+rx . ..
setpriv --ruid 65534 --regid 7 --groups 5,6,7 bash -c "$ids"
mkdir -m 777 open
setpriv --ruid 65534 --clear-groups bash -p -c "$ids; (set +p; id -u; :); id -u; set +p; id -u; : >open/mine; stat -c %u open/mine"
unshare --map-user 54321 env -u HOME bash -c 'echo ~'

cp "$BASH" sh
env -i ./sh -c 'shopt -o posix'

program=$(readlink -f "$BASH")
unshare -Urm bash -c 'mount -t tmpfs none disk; cd disk; ls; { cat; } </dev/null >file; cd ..; (umount disk; echo "left $?"); :'
unshare -Urm sh -c 'mount --rbind "$1" disk; "disk/bin/$2" -c "env true; :"; umount -R disk; echo "ended $?"
    mount --rbind "$1" disk; "disk/bin/$2" -c "exec true"; umount -R disk; echo "replaced $?"' \
    - "${program%/bin/*}" "${program##*/}"
