// bin/polyglot examples/call-bash.js, in a distribution built with -Ppolyglot.

// A bash function takes JavaScript values as data, and returns what it prints.
const greet = Polyglot.eval('bash', 'greet() { echo "Hello, $1!"; }');
console.log(greet('$(whoami)'));

// A JavaScript function is a command, in pipelines too.
Polyglot.export('square', (n) => n * n);
const { squares, check } = Polyglot.eval('bash', `
    interop import square
    squares() { for n; do square "$n"; done | sort -nr | paste -sd ' '; }
    check() { [[ -e $1 ]] || return 3; }`);
console.log(squares([2, 10, 3]));

// A status other than 0 is an exception.
try {
    check('/no/such/file');
} catch (failure) {
    console.log('status', failure.status);
}
