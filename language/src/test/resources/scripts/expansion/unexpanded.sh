# The backslash between Z and a is removed as a quote.
printf '<%s>' {Z..a}
echo

# A tilde stays as it is in the pairs of an associative array.
declare -A pairs=(home ~)
declare -p pairs
