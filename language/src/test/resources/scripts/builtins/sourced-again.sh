# Code is shared between readings of a file only while its text and its name are the same.
echo 'f() { echo "one ${BASH_SOURCE[0]}"; }' >Aa
cp Aa BB
for file in ./Aa ./BB ./Aa; do . $file; f; done
for word in Aa BB Aa; do
    echo "echo $word" >file
    . ./file
    eval "echo $word"
done
