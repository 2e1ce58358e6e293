for text in 'if a; fi' 'a |' 'echo "a' '[[ a b ]]' '[[ -f ]]' '[[ ( ) ]]' '[[ a == b c ]]' 'f() a' \
  'echo a=(b)' 'for ((a;b;c;d)); do :; done' 'echo $(a' 'cat <<E'; do
  (eval "$text")
  echo "status $?"
done
eval $'a=(;)\necho goes on'
echo $(cat <<E
unusual end
E)
(eval 'echo $(fi)'; echo not reached) 2>/dev/null
echo done
echo ${ slip} "${ slip }"
echo "still running: $?"
set -o posix
echo x=~
