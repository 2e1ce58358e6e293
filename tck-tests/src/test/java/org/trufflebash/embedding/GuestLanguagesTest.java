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
