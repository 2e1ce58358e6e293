# Seeded nonsense for history expansion, prompts, word lists and key bindings: none of it may end the shell.
RANDOM=9
nonsense() {
  local i
  text=
  for ((i = RANDOM % 9; i >= 0; i--)); do text+=${1:RANDOM % ${#1}:1}; done
}
history -s 'echo a/b.c "d e" 2>&1'
for ((round = 0; round < 1500; round++)); do
  nonsense '!!!::^$*%-?#01sg&/htreqx \"'\''(a'
  history -p "!$text" "^$text"
  nonsense '\\\\[]D{}0178wW!ja'
  : "${text@P}"
  nonsense '"\\CM-e: xa0'\'
  bind -- "$text"; bind -x "$text"; bind -r "$text"
  nonsense '"\ a{,}~'\'
  compgen -W "$text" -X "$text" -- "$text"
done >/dev/null 2>&1
echo "survived $round rounds"
