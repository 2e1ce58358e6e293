# The permissions of /dev/fd/N are those of the file behind it, for this user.
: >file
for mode in 000 400 200 001 755; do
    chmod 600 file
    exec 7<file
    chmod $mode file
    for test in -r -w -x; do
        test $test file
        by_name=$?
        test $test /dev/fd/7
        (($? == by_name)) || echo "$mode $test differs"
    done
done
test -x /dev/fd/7 && echo executable
