# bin/polyglot examples/call-bash.py, in a distribution built with -Ppolyglot.
import polyglot

# A bash function takes Python values as data, and returns what it prints.
greet = polyglot.eval(language="bash", string='greet() { echo "Hello, $1!"; }')
print(greet("$(whoami)"))

# A Python function is a command, in pipelines too.
polyglot.export_value(name="square", value=lambda n: int(n) ** 2)
shell = polyglot.eval(
    language="bash",
    string="""
    interop import square
    squares() { for n; do square "$n"; done | sort -nr | paste -sd ' '; }
    check() { [[ -e $1 ]] || return 3; }""",
)
print(shell.squares([2, 10, 3]))

# A status other than 0 is an exception.
try:
    shell.check("/no/such/file")
except polyglot.ForeignException as failure:
    print("status", failure.status)
