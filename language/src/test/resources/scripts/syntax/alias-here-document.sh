# The body of a here-document comes from the script, even if an alias has further lines.
shopt -s expand_aliases
alias show='cat <<END
echo after the document
'
show
from the script
END
x=$(show
in a substitution
END
)
echo "[$x]"
