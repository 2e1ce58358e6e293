# Shells that append at the same time lose nothing of each other's.
for shell in {1..8}; do
  (
    for line in {1..25}; do history -s "command $shell $line"; history -a shared; done
  ) &
done
wait
sort -u shared | grep -c '^command [1-8] [0-9]*$'
ln -s shared link
history -s only; history -w link
[[ -L link ]] && cat shared
ls
