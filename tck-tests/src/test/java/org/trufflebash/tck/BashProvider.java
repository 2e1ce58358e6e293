package org.trufflebash.tck;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.graalvm.polyglot.tck.InlineSnippet;
import org.graalvm.polyglot.tck.LanguageProvider;
import org.graalvm.polyglot.tck.ResultVerifier;
import org.graalvm.polyglot.tck.Snippet;
import org.graalvm.polyglot.tck.TypeDescriptor;

/** Describes bash to Truffle's TCK. A function takes scalars, collections and functions, and returns the text it prints. */
public final class BashProvider implements LanguageProvider {
    private static final String ID = "bash";
    private static final TypeDescriptor SCALAR = TypeDescriptor.union(
            TypeDescriptor.NULL, TypeDescriptor.BOOLEAN, TypeDescriptor.NUMBER, TypeDescriptor.STRING);
    private static final TypeDescriptor WORDS = TypeDescriptor.union(SCALAR, TypeDescriptor.array(SCALAR));

    /** Of these, the content decides whether a value is taken, which no descriptor can say. */
    private static final TypeDescriptor ARGUMENT = TypeDescriptor.union(
            WORDS, TypeDescriptor.ITERABLE, TypeDescriptor.HASH, TypeDescriptor.EXECUTABLE_ANY, TypeDescriptor.OBJECT);

    @Override
    public String getId() {
        return ID;
    }

    @Override
    public Value createIdentityFunction(Context context) {
        return function(context, "identity", "printf %s \"$*\"");
    }

    /** All that the shell keeps of a value is its text. */
    @Override
    public Snippet createIdentityFunctionSnippet(Context context) {
        return Snippet.newBuilder("identity", createIdentityFunction(context), TypeDescriptor.STRING)
                .parameterTypes(WORDS)
                .resultVerifier(run -> {
                    ResultVerifier.getDefaultResultVerifier().accept(run);
                    Value given = run.getParameters().getFirst();
                    if (given.isString()) {
                        assertEquals(given.asString(), run.getResult().asString());
                    } else if (given.fitsInLong()) {
                        assertEquals(
                                Long.toString(given.asLong()), run.getResult().asString());
                    }
                })
                .build();
    }

    @Override
    public Collection<Snippet> createValueConstructors(Context context) {
        TypeDescriptor function = TypeDescriptor.executable(TypeDescriptor.ANY);
        return List.of(
                variable(context, "text", "text='two words'", TypeDescriptor.STRING),
                variable(context, "empty", "empty=", TypeDescriptor.STRING),
                variable(context, "unicode", "unicode=né", TypeDescriptor.STRING),
                variable(context, "small", "declare -i small=6*7", TypeDescriptor.NUMBER),
                variable(context, "large", "declare -i large=2**62", TypeDescriptor.NUMBER),
                variable(context, "list", "list=(a [5]=b)", TypeDescriptor.array(TypeDescriptor.STRING)),
                variable(context, "counts", "declare -ai counts=(1 2)", TypeDescriptor.array(TypeDescriptor.NUMBER)),
                variable(
                        context,
                        "map",
                        "declare -A map=([key]=value)",
                        TypeDescriptor.hash(TypeDescriptor.STRING, TypeDescriptor.STRING)),
                variable(context, "callable", "callable() { echo called; }", function));
    }

    @Override
    public Collection<Snippet> createExpressions(Context context) {
        return List.of(
                snippet(context, "concatenation", "echo \"$1$2\"", 2),
                snippet(context, "length", "echo ${#1}", 1),
                snippet(context, "fallback", "echo \"${1:-$2}\"", 2),
                snippet(context, "trim", "echo \"${1#\"$2\"}\"", 2),
                snippet(context, "case-change", "echo \"${1^^}\"", 1),
                snippet(context, "arithmetic", "echo $(( ${#1} * 2 + ${#2} ))", 2),
                snippet(context, "comparison", "[[ $1 < $2 ]]; echo $?", 2),
                snippet(context, "substitution", "echo \"$(echo \"$1\")\"", 1));
    }

    @Override
    public Collection<Snippet> createStatements(Context context) {
        return List.of(
                snippet(context, "if-else", "if [[ $1 ]]; then echo some; else echo none; fi", 1),
                snippet(context, "case-of", "case $1 in *[0-9]*) echo digits ;; *) echo other ;; esac", 1),
                snippet(context, "for-in", "local word; for word; do echo \"$word\"; done", 1),
                snippet(context, "while-do", "while (($#)); do shift; done", 1),
                snippet(context, "subshell", "(cd /; echo \"$1\")", 1),
                snippet(context, "pipeline", "echo \"$1\" | { read -r; echo \"$REPLY\"; }", 1),
                snippet(context, "job", "echo \"$1\" & wait", 1));
    }

    @Override
    public Collection<Snippet> createScripts(Context context) {
        return List.of(
                script(context, "fibonacci", """
                        local -i a=0 b=1 i
                        for ((i = 0; i < 50; i++)); do ((b += a, a = b - a)); done
                        echo $a""", "12586269025"),
                script(context, "recursion", """
                        factorial() { (($1 < 2)) && echo 1 || echo $(($1 * $(factorial $(($1 - 1))))); }
                        factorial 10""", "3628800"),
                script(context, "tally", """
                        local -A seen; local word
                        for word in a b a c a; do ((++seen[$word])); done
                        echo ${seen[a]} ${#seen[@]}""", "3 3"));
    }

    @Override
    public Collection<InlineSnippet> createInlineScripts(Context context) {
        Value inlined = function(context, "inlined", "local -i n=7\n: stop\necho $n");
        return Map.of("n", "7", "$((n * 6))", "42", "((n == 7))", "true", "echo got $n", "got 7").entrySet().stream()
                .map(entry -> InlineSnippet.newBuilder(
                                Snippet.newBuilder(entry.getKey(), inlined, TypeDescriptor.STRING)
                                        .build(),
                                entry.getKey())
                        .locationPredicate(
                                section -> section.getCharacters().toString().equals(": stop"))
                        .resultVerifier(run ->
                                assertEquals(entry.getValue(), run.getResult().toString()))
                        .build())
                .toList();
    }

    @Override
    public Collection<Source> createInvalidSyntaxScripts(Context context) {
        return Stream.of("if true; then", "echo 'open", "fi", "echo a |", "f() echo", "echo $(case)", "true\n(( 1 )) )")
                .map(text ->
                        Source.newBuilder(ID, text, text.replace('\n', ' ')).buildLiteral())
                .toList();
    }

    private static Snippet variable(Context context, String name, String definition, TypeDescriptor type) {
        ProxyExecutable constructor = _ -> {
            context.eval(ID, definition);
            return context.getBindings(ID).getMember(name);
        };
        return Snippet.newBuilder(name, context.asValue(constructor), type).build();
    }

    private static Snippet snippet(Context context, String name, String body, int arity) {
        TypeDescriptor[] parameters = new TypeDescriptor[arity];
        Arrays.fill(parameters, ARGUMENT);
        return Snippet.newBuilder(name, function(context, name, body), TypeDescriptor.STRING)
                .parameterTypes(parameters)
                .resultVerifier(BashProvider::verifyCall)
                .build();
    }

    /** Words are always taken and dates never. Whatever is not taken gets a message that says what would be. */
    private static void verifyCall(ResultVerifier.SnippetRun run) {
        PolyglotException refusal = run.getException();
        if (refusal == null) {
            assertTrue(run.getParameters().stream().noneMatch(given -> given.isDate() || given.isTime()));
        } else if (refusal.getMessage().contains("bash needs")
                && !run.getParameters().stream().map(TypeDescriptor::forValue).allMatch(WORDS::isAssignable)
                && run.getParameters().stream().map(TypeDescriptor::forValue).allMatch(ARGUMENT::isAssignable)) {
            return;
        }
        ResultVerifier.getDefaultResultVerifier().accept(run);
    }

    private static Snippet script(Context context, String name, String body, String output) {
        return Snippet.newBuilder(name, function(context, name, body), TypeDescriptor.STRING)
                .resultVerifier(run -> assertEquals(output, run.getResult().asString()))
                .build();
    }

    private static Value function(Context context, String name, String body) {
        context.eval(ID, name + "() {\n" + body + "\n}");
        return context.getBindings(ID).getMember(name);
    }
}
