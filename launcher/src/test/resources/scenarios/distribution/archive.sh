# The archive works from a read-only folder with a space in its path, for an ordinary user without Java.
mkdir 'my programs'
tar -xzf "$TBASH_ARCHIVE" -C 'my programs'
home="$PWD/my programs/tbash"
(cd "$home" && ls LICENSE NOTICE share/man/man1/tbash.1)
chmod -R a-w "$home"
chmod a+rx . ..
as_user() { if ((EUID == 0)); then setpriv --reuid 65534 --regid 65534 --clear-groups env -i "$@"; else env -i "$@"; fi; }
as_user "$home/bin/tbash" --version | grep -o 'JIT active'
as_user "$home/bin/tbash" --vm.XX:AOTMode=on -c 'echo "the cache has survived the move"'

chmod -R u+w "$home"
touch "$home/lib/language.jar"
as_user "$home/bin/tbash" -c 'echo stale cache'
echo garbage >"$home/lib/tbash.aot"
as_user "$home/bin/tbash" -c 'echo broken cache'
rm "$home/lib/tbash.aot"
as_user "$home/bin/tbash" -c 'echo no cache'
