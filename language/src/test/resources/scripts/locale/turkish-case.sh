# Where case is ignored, the dot of an i counts in Turkish alone.
shopt -s nocasematch
for LC_ALL in tr_TR.UTF-8 en_US.UTF-8; do
    for pattern in i I İ ı '[i]' '[I]' '[İ]' '[ı]' '[^i]' '[^I]'; do
        glob= regex=
        for letter in i I İ ı; do
            [[ $letter == $pattern ]] && glob+=$letter
            [[ $letter =~ ^$pattern$ ]] && regex+=$letter
        done
        echo "$LC_ALL $pattern $glob $regex"
    done
done
