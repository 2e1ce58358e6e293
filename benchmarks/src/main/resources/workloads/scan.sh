# A CSV reader that looks at one character at a time.
fields=0 letters=0
for ((row = 0; row < 1500; row++)); do
  line="$row,\"Smith, Jo\",plain text,,\"a longer field with, commas\",the end"
  field= quoted=0
  for ((i = 0; i < ${#line}; i++)); do
    c=${line:i:1}
    case $quoted$c in
      ?\") quoted=$((1 - quoted)) ;;
      0,) fields=$((fields + 1)) letters=$((letters + ${#field})) field= ;;
      *) field+=$c ;;
    esac
  done
done
echo "$fields $letters"
