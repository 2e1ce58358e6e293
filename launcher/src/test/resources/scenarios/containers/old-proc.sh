# Before Linux 4.7, and under gVisor, /proc/self/status has no line for the umask.
grep -v ^Umask: /proc/self/status >status
unshare -Urm sh -c 'mount -t tmpfs none /proc; mkdir /proc/self; cp status /proc/self; umask 027
    exec bash -c "umask; : >first; umask 002; : >second; touch third"'
stat -c '%n %a' first second third
