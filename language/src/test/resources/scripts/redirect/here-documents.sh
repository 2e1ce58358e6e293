name=world
cat <<END
hello $name $((1 + 2)) \$name `echo quoted`
END
cat <<'END'
hello $name
END
cat <<-END 3<<OTHER - /dev/fd/3
	stripped
	END
second
OTHER
{ read -r a; cat; } <<<$'skipped\nshown'
printf -v long '%100000s' x
wc -c <<<"$long"
true <<<"$long"; env true <<<"$long"; echo "unread $?"
[ -p /dev/stdin ] <<<short && echo short text is a pipe
