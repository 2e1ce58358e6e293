mkdir dir1; touch file1 'file 2'
compgen -W 'b{1,2} "b c" a $HOME *' b
compgen -W 'one.c two.h three.c' -X '!*.c' -P '<' -S '>'
compgen -f file | sort
compgen -o plusdirs -W dog d
compgen -o default -W x file1
compgen -G '*1' | sort
compgen -k el; compgen -A setopt no; compgen -A signal SIGUS; compgen -b comp
my_function() { COMPREPLY=("$1" "$2" "$COMP_CWORD"); }
my_variable=1
compgen -v -A function my_
compgen -F my_function word
compgen -C 'printf "%s\n"' word
compgen -W a b; echo "status $?"
complete -o nospace -fd -A signal -W 'a b' -F my_function one 'two words'
complete -D -F fallback
compopt -o filenames +o nospace one
compopt one
complete
complete -r one; complete -p one
compopt -o nospace
