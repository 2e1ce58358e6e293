package org.trufflebash.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bash as GraalJS and GraalPy call it. Each language has one context, as Python is slow to start. */
@Timeout(300)
class GuestLanguagesTest {
    private static final Path EXAMPLES = Path.of("..", "examples");
    private static final String EXAMPLE_OUTPUT = "Hello, $(whoami)!\n100 9 4\nstatus 3\n";

    /** Jobs, pipelines and commands, which all need threads, around calls of the guest's function {@code tag}. */
    private static final String LIBRARY = """
            interop import tag; interop import list; interop import map
            work() { tag job & wait $!; tag "$1" | tr a-z A-Z; cat <(tag "${list[1]}${map[k]}"); }
            linger() { coproc { read -r; }; }
            down() { if (($1)); then down $(($1 - 1)); else tag deep; fi; }
            fail() { echo said; return 3; }
            squares=(1 4 9); declare -A ages=([ann]=30); interop export squares; interop export ages
            """;

    private static final String RESULTS = """
            <job>
            <A *>
            <2v>
            <deep>
            3 said
            1,4,9 30
            7 recovered
            """;

    /** What both languages do with the shell as an object, which has their filter {@code up} and their hook. */
    private static final String FILTERS = """
            printf -v s %400000s; s=${s// /x}
            echo "$s" | up | up | up | { read -r; echo ${#REPLY} ${REPLY:0:2}; }
            echo "$s" | plain | plain | { read -r; echo ${#REPLY}; }
            while echo y; do :; done | up | { read -r; echo $REPLY; }
            A=1 up there </dev/null; echo $?; say; rm; echo $?; mine; echo $?
            mapfile a < <(printf '%s\\n' "$s" "$s" | up); echo "$s" > >(up | { read -r; echo ${#a[@]} ${#REPLY}; }); wait $!
            show() { local -n map=$1; "$2" "${map[k]}" "${@:3}"; }
            """;

    private static final String FILTERED = """
            400000 XX
            400000
            Y
            there 1
            3
            said
            126
            9
            2 400000
            bash: line 5: rm: refused by the host
            v+a+b
            255,0
            bash needs
            """;

    @AutoClose
    private final Host host = Host.trusted();

    private void check(String language, String example, String program) throws IOException {
        host.context()
                .eval(Source.newBuilder(language, EXAMPLES.resolve(example).toFile())
                        .build());
        assertEquals(EXAMPLE_OUTPUT, host.takeOutput());
        host.context().getPolyglotBindings().putMember("library", LIBRARY);
        host.context().eval(language, program);
        assertEquals(RESULTS, host.takeOutput());
    }

    private void checkFilters(String language, String program) {
        host.context().getPolyglotBindings().putMember("filters", FILTERS);
        host.context().eval(language, program);
        assertEquals(FILTERED, host.takeOutput());
    }

    @Test
    void javaScript() throws IOException {
        check("js", "call-bash.js", """
                Polyglot.export('tag', s => `<${s}>`);
                Polyglot.export('list', [1, 2]);
                Polyglot.export('map', new Map([['k', 'v']]));
                const shell = Polyglot.eval('bash', Polyglot.import('library'));
                shell.linger();
                console.log(shell.work('a *'));
                console.log(shell.down(200));
                try { shell.fail(); } catch (e) { console.log(e.status, e.output); }
                console.log([...Polyglot.import('squares')].join(), Polyglot.import('ages').get('ann'));
                try { Polyglot.eval('bash', 'if'); } catch (e) { console.log(Polyglot.eval('bash', 'exit 7'), 'recovered'); }
                """);
        checkFilters("js", """
                const bash = Polyglot.eval('application/x-bash-host', '');
                bash.define('up', command => {
                    for (let line; (line = command.readLine()) !== null; ) command.write(line.toUpperCase() + '\\n');
                    if (command.arguments.length) {
                        command.write(`${command.arguments[0]} ${command.environment.get('A')}\\n`);
                        return 3;
                    }
                });
                bash.bindings.plain = () => Polyglot.eval('bash', 'line() { read -r; echo "$REPLY"; }')();
                bash.intercept(command => ({say: ['echo', 'said'], rm: false, mine: 9})[command.name]);
                const result = bash.run(Polyglot.import('filters'));
                console.log((result.output + result.errors).trim());
                console.log(bash.call('show', '', new Map([['k', 'v']]), (...words) => words.join('+'), new Set(['a', 'b'])).output.trim());
                console.log([...bash.run('IFS= read -rd ""; printf "%s\\\\0" "$REPLY"', new Uint8Array([255])).outputBytes].join());
                try { bash.call('show', '', new Date()); } catch (e) { console.log(e.message.match(/bash needs/)[0]); }
                """);
    }

    @Test
    void python() throws IOException {
        check("python", "call-bash.py", """
                import polyglot
                polyglot.export_value(name='tag', value=lambda s: f'<{s}>')
                polyglot.export_value(name='list', value=[1, 2])
                polyglot.export_value(name='map', value={'k': 'v'})
                shell = polyglot.eval(language='bash', string=polyglot.import_value('library'))
                shell.linger()
                print(shell.work('a *'))
                print(shell.down(200))
                try:
                    shell.fail()
                except BaseException as e:
                    print(e.status, e.output)
                print(','.join(polyglot.import_value('squares')), polyglot.import_value('ages')['ann'])
                try:
                    polyglot.eval(language='bash', string='if')
                except BaseException:
                    print(polyglot.eval(language='bash', string='exit 7'), 'recovered', flush=True)
                """);
        checkFilters("python", """
                import pathlib, re
                bash = polyglot.eval(language='application/x-bash-host', string='')
                def up(command):
                    while (line := command.readLine()) is not None:
                        command.write(line.upper() + '\\n')
                    if len(command.arguments):
                        command.write(f"{command.arguments[0]} {command.environment['A']}\\n")
                        return 3
                bash.define('up', up)
                bash.bindings.plain = lambda: polyglot.eval(language='bash', string='line() { read -r; echo "$REPLY"; }')()
                bash.intercept(lambda command: {'say': ['echo', 'said'], 'rm': False, 'mine': 9}.get(command.name))
                result = bash.run(polyglot.import_value('filters'))
                print((result.output + result.errors).strip())
                print(bash.call('show', '', {'k': 'v'}, lambda *words: '+'.join(words), {'a'}, pathlib.Path('b')).output.strip())
                print(*bytes(bash.run('IFS= read -rd ""; printf "%s\\\\0" "$REPLY"', bytes([255])).outputBytes), sep=',')
                try:
                    bash.call('show', '', object())
                except BaseException as e:
                    print(re.search('bash needs', str(e))[0], flush=True)
                """);
        assertEquals("1024\n", host.run("interop eval python '2 ** 10' | cat"));
    }

    @Test
    void pipelinesWorkBesideJavaScriptOnAnEngineOfTheirOwn() {
        try (Context context = Context.create("js", "bash")) {
            context.getBindings("bash").putMember("double", context.eval("js", "n => n * 2"));
            assertEquals(
                    42,
                    context.eval("bash", "double 21 | { read -r n; exit $n; }").asInt());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hello.sh  | ann | Hello, Ann!
            primes.sh | 100 | 25 primes below 100
            words.sh  | -   | 2 be 2 to 1 not
            """)
    void shellExamples(String name, String argument, String output) throws IOException {
        try (Host runner = new Host(builder -> builder.allowAllAccess(true)
                .arguments("bash", new String[] {argument})
                .in(new ByteArrayInputStream("To be, or not to be\n".getBytes(UTF_8))))) {
            runner.context()
                    .eval(Source.newBuilder("bash", EXAMPLES.resolve(name).toFile())
                            .build());
            assertEquals(output, runner.takeOutput().strip().replace('\n', ' '));
        }
    }
}
