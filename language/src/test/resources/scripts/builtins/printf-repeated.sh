# A format that comes again at one place is parsed in advance. Each gets a place of its own here.
for format in '%5s|%-5s|' '%05s|%-05d|' '%3d|%-3d|%03d|' '%x %X %o' '%02x%04X' '%99d|' '%100d|' '%-s%0d' '%00004d' \
    '\e[1m%s\033[0m' '\x41\x%s' '\045s%%%s' '\u00e9%s' '\q\"\c%s' "%s\\" '%s%' '%-' '%5%' '%s'; do
    eval "show() { printf -v result '$format' \"\$@\"; }"
    for arguments in '' 7 '255 -12 0' "'a 010 0x1f" 'é word -1' '123456789 9223372036854775807'; do
        show $arguments 2>/dev/null
        echo "$format ($arguments) $? ${result@Q}"
    done
done
