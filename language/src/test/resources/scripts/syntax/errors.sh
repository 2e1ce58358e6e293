for text in 'if a; fi' 'a |' 'echo "a' '[[ a b ]]' '[[ -f ]]' '[[ ( ) ]]' '[[ a == b c ]]' 'f() a' \
  'echo a=(b)' 'for ((a;b;c;d)); do :; done' 'echo $(a' 'cat <<E' $'a=(;)\necho goes on'; do
  (eval "$text")
  echo "status $?"
done
echo $(cat <<E
unusual end
E)
(eval 'echo $(fi)'; echo not reached) 2>/dev/null
echo done
