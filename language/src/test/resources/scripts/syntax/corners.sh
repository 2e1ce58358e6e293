# An alias can open a quotation, which then gets no blank from the alias's end.
shopt -s expand_aliases
alias open="echo '<"
open a>'
BASH_ALIASES['a b']=c
alias

# A function with a reserved name is printed so that it can be read back.
function if { :; }
declare -f if

# A substitution that does not parse fails the command of its here-document.
{
  cat <<end
$(fi)
end
} 2>/dev/null
echo "status $?"
