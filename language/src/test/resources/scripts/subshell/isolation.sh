mkdir inner; umask 022
list=(a b) word=outer
greet() { echo outer function; }
exec 3>outer-file
(
  cd inner; umask 077; ulimit -n 50; set -f
  list[0]=changed; word=inner; greet() { echo inner function; }
  exec 3>inner-file; echo inside >&3
  echo "${list[*]} $word $(umask) $(ulimit -n) $BASH_SUBSHELL"; greet
)
echo "${list[*]} $word $(umask) $BASH_SUBSHELL"; greet
[ "$(ulimit -n)" != 50 ] && [[ $- != *f* ]] && echo limits and options kept
echo outside >&3; cat outer-file inner/inner-file; stat -c %a inner/inner-file
[ "$(echo $BASHPID)" != $$ ] && [ "$(echo $$)" = $$ ] && echo pids as expected
