# A long case skips clauses by the first byte, but still expands every pattern that is not constant.
kind() {
    case $1 in
    '//'* | '#'*) echo comment ;;
    word) echo word ;;
    "$((count += 1))"*) echo counted ;;
    /*) echo path ;;
    *.c | w*) echo source ;;
    é*) echo accent ;;
    [0-9]*) echo number ;;
    '') echo empty ;;
    *) echo other ;;
    esac
}
count=0
for round in 1 2; do
    for text in // '#x' word wordy /x /x.c x.c éa 7 '' W x; do kind "$text"; done | paste -s
done
for text in word /x 2nd x; do kind $text; done
echo "$count"
shopt -s nocasematch
kind Wx
