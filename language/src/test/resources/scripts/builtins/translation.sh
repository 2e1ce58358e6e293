# A catalogue with one entry: a header, two tables of length and offset, and the strings.
mkdir -p C.UTF-8/LC_MESSAGES
{
  printf '\xde\x12\x04\x95'
  for word in 0 1 28 36 0 0 8 44 8 53; do
    printf "\\x$(printf %02x "$word")\\0\\0\\0"
  done
  printf '%s\0' 'hello $1' 'hallo $1'
} > C.UTF-8/LC_MESSAGES/demo.mo
set -- world
echo $"hello $1"
TEXTDOMAINDIR=$PWD TEXTDOMAIN=demo
echo $"hello $1" $"other $1"
shopt -s noexpand_translation
echo $"hello $1"
shopt -u noexpand_translation
LC_ALL=C
echo $"hello $1"
