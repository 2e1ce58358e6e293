shopt -s gnu_errfmt
absent-command
cd /absent
