shopt | wc -l
shopt -s
shopt -s extglob nullglob; shopt -u nullglob
shopt extglob nullglob; echo "$?"
shopt -p extglob; shopt -q extglob; echo "$?"
shopt -so noglob; shopt -o noglob; shopt -po errexit; shopt -pso
shopt -s login_shell; shopt login_shell
shopt nope; echo "$?"
shopt -o nope; echo "$?"
shopt -su extglob; echo "$?"
