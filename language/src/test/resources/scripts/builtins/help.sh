help -s cd 'pop*' re '{'
help -s 'ca*' 'b?'
help -d printf | cut -d' ' -f1-2
help -m true | grep '^[A-Z]'
help read | head -1
pwd --help | head -1
pwd --help > /dev/null; echo "$?"
help nope; echo "$?"
enable -n cd
help | tail -38
for name in $(enable -a | sed 's/.* //'); do
  (($(help "$name" | wc -l) > 2)) || echo "no text for $name"
done
logout
