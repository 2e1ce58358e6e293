# An interactive shell applies editing keys even to lines from a pipe.
typed() { printf "$1" | HISTFILE= INPUTRC=/dev/null "$BASH" --norc -i 2> /dev/null; }
typed 'echo abc\177d\ncho start\001e\necho one two\027three\n\020\020\n'
typed 'echo red\necho green\n\022red\017\nread line\nplain\necho "$line"\n'
