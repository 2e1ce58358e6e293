# A remembered relative path is tried as it is, unless checkhash is on.
mkdir first second
PATH=first:second:$PATH
echo 'echo second' > second/tool
chmod +x second/tool
tool
mv second/tool first/tool
tool; echo "status $?"
shopt -s checkhash
tool
