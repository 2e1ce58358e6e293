mkdir folder; : >plain
printf '#!/no/such/interpreter\n' >orphan; printf '\0\0' >binary; chmod +x orphan binary
for command in absent ./absent ./folder ./plain ./plain/x ./orphan ./binary ''; do
  "$command"; echo "status $?"
done
PATH=.:$PATH plain; echo "on the path $?"
(exec absent); echo "exec $?"
command_not_found_handle() { echo "handler: $*"; leaked=yes; return 42; }
absent with words; echo "status $? ${leaked-contained}"
