# The tests of files that compare times and owners.
touch -d 2001-01-01 same equal read unread
touch -a -d 2002-01-01 read
touch -m -d 2002-01-01 unread
for words in 'same -nt equal' 'same -ot equal' 'unread -nt same' '-N same' '-N read' '-N unread' '-G same' '-O same' \
    '-t 4294967296' '-t x'; do
    test $words
    echo "$words: $?"
done
