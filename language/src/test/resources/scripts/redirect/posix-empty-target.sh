# In POSIX mode an empty target is ambiguous unless quotes make a field of it.
set -o posix
e=
true >$e
true >$e""
true >${e:-""}
true >${e+''}
true >${e#"x"}
