# After set -e inside evaluated text, the EXIT trap sees the outermost command that runs such text.
try() { trap 'echo "$? $BASH_COMMAND"' EXIT; set -e; }
echo 'false; echo in' > file
(try; eval 'eval false'; :)
(try; f() { false; }; eval f; :) 2>/dev/null
(try; . ./file; :)
(trap 'echo "$BASH_COMMAND"' ERR; (:) <missing; :)

# A condition does not shield the text of `builtin eval`.
(try; builtin eval 'false; echo in' || echo or; :)
(try; builtin . ./file || echo or; :)
(try; command builtin eval 'false; echo in' || echo or; :)
(try; eval 'builtin . ./file' || echo or; :)

# The same holds for the other ways to end.
(try; set +e; eval 'exit 2'; :)
(try; set +e; eval 'eval ": \${unset?}"'; :)
