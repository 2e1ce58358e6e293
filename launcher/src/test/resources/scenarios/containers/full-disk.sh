# On a full disk, the line that fails is the first that does not fit.
mkdir small
unshare -m bash -c '
    mount -t tmpfs -o size=40k none small
    for ((i = 0; i < 10000; i++)); do echo "line $i" || break; done > small/log 2> errors
    echo "failed at $i"
    wc -c < small/log
    sed "s/.*echo/echo/" errors'
