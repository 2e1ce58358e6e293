mkdir one two
for folder in one two; do echo "echo from $folder" >$folder/tool; chmod +x $folder/tool; done
base=$PATH
PATH=$PWD/one:$PWD/two:$base; tool
PATH=$PWD/two:$base tool; tool
chmod -x one/tool; hash -r; tool
chmod +x one/tool; tool
EXECIGNORE='*/one/*'; hash -r; tool; unset EXECIGNORE
cd one; PATH=:$base; tool
