top=$PWD
run() { (eval "$1"; echo "$? $PWD") 2>&1 | sed "s|$top|TOP|g"; }
mkdir -p a/b d; touch f; ln -s a/b link
run 'cd link; pwd; pwd -P; cd ..'
run 'cd -P link/..'
run 'set -P; cd link; cd -L ../../link'
run 'cd link; cd ../b'
run 'set -o posix; cd link; cd ../b'
run 'cd a; cd -; echo "$OLDPWD"'
run 'HOME=$top/d; cd'
run 'CDPATH=:~/a; cd d; cd b'
run 'CDPATH=a; cd ./b'
run 'shopt -s cdable_vars; v=a/b; cd v'
run 'cd //; pwd; cd ///'
run 'cd a d; cd f; cd nope/..; cd -x; unset HOME OLDPWD; cd; cd -'
run 'readonly PWD; cd a'
run 'PWD=/wrong; pwd; cd a; echo "$OLDPWD"'
run 'mkdir gone; cd gone; rmdir ../gone; pwd; cd -Pe .; echo $?; cd "$top"'
