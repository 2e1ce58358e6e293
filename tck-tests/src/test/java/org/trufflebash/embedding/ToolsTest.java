package org.trufflebash.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.oracle.truffle.api.debug.Breakpoint;
import com.oracle.truffle.api.debug.DebugScope;
import com.oracle.truffle.api.debug.Debugger;
import com.oracle.truffle.api.debug.DebuggerSession;
import com.oracle.truffle.api.debug.SuspendAnchor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.io.IOAccess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Debuggers and profilers, on a script that runs as it does under {@code tbash script.sh}. */
@Timeout(120)
class ToolsTest {
    private static final Source MAIN = Source.newBuilder("bash", "", "<main>")
            .mimeType("application/x-bash-main")
            .buildLiteral();

    private static final String SCRIPT = """
            greeting=héllo
            inner() {
                local n=$1
                n=$((n * 2))
                echo "$greeting $n"
            }
            outer() {
                local n=outer list=(a b)
                inner 21
                for i in 1 2; do
                    (
                        : $i
                    )
                done
            }
            outer
            echo end
            """;

    private final ByteArrayOutputStream output = new ByteArrayOutputStream();

    @TempDir
    private Path folder;

    private Context.Builder invocation(String script) throws IOException {
        Files.writeString(folder.resolve("script.sh"), script);
        return Context.newBuilder("bash")
                .allowIO(IOAccess.ALL)
                .currentWorkingDirectory(folder)
                .arguments("bash", new String[] {"bash", "script.sh"})
                .out(output)
                .err(output);
    }

    @Test
    void dapClientBreaksStepsAndReadsVariables() throws IOException, InterruptedException {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            port = free.getLocalPort();
        }
        Context.Builder builder = invocation(SCRIPT)
                .option("dap", "127.0.0.1:" + port)
                .option("dap.Suspend", "false")
                .option("dap.WaitAttached", "true");
        CompletableFuture<Integer> run = CompletableFuture.supplyAsync(
                () -> {
                    try (Context context = builder.build()) {
                        return context.eval(MAIN).asInt();
                    }
                },
                Thread.ofPlatform().daemon()::start);
        try (DapClient client = new DapClient(port)) {
            client.request("initialize", Map.of("adapterID", "test", "linesStartAt1", true, "pathFormat", "path"));
            client.request("attach", Map.of());
            String path = folder.resolve("script.sh").toString();
            client.request(
                    "setBreakpoints",
                    Map.of("source", Map.of("path", path), "breakpoints", List.of(Map.of("line", 4))));
            client.request("configurationDone", Map.of());
            Map<String, ?> thread = Map.of("threadId", client.event("stopped").get("threadId"));
            JsonArray frames = client.request("stackTrace", thread).getAsJsonArray("stackFrames");
            assertEquals(List.of("inner:4", "outer:9", "main:16"), pairs(frames, "name", "line"));
            assertEquals(
                    path,
                    frames.get(0)
                            .getAsJsonObject()
                            .getAsJsonObject("source")
                            .get("path")
                            .getAsString());
            assertEquals(List.of("@:(21)", "n:21"), locals(client, frames.get(0)));
            assertEquals(List.of("@:()", "list:(a b)", "n:outer"), locals(client, frames.get(1)));

            client.request("next", thread);
            client.event("stopped");
            frames = client.request("stackTrace", thread).getAsJsonArray("stackFrames");
            assertEquals("inner:5", pairs(frames, "name", "line").getFirst());
            Map<String, ?> question = Map.of(
                    "expression",
                    "$greeting $n",
                    "frameId",
                    frames.get(0).getAsJsonObject().get("id"));
            assertEquals(
                    "héllo 42",
                    client.request("evaluate", question).get("result").getAsString());
            JsonElement locals = client.request(
                            "scopes",
                            Map.of("frameId", frames.get(0).getAsJsonObject().get("id")))
                    .getAsJsonArray("scopes")
                    .get(0)
                    .getAsJsonObject()
                    .get("variablesReference");
            for (String value : List.of("two words", "'a;b'", "true", "50")) {
                JsonObject changed = client.request(
                        "setVariable", Map.of("variablesReference", locals, "name", "n", "value", value));
                assertEquals(value.replace("'", ""), changed.get("value").getAsString());
            }
            client.request("continue", thread);
            client.event("terminated");
        }
        assertEquals(0, run.join());
        assertTrue(output.toString(UTF_8).contains("héllo 50\nend\n"), output::toString);
        assertFalse(output.toString(UTF_8).contains("not found"), output::toString);
    }

    private static List<String> locals(DapClient client, JsonElement frame) throws IOException {
        JsonObject scope = client.request(
                        "scopes", Map.of("frameId", frame.getAsJsonObject().get("id")))
                .getAsJsonArray("scopes")
                .get(0)
                .getAsJsonObject();
        JsonObject variables =
                client.request("variables", Map.of("variablesReference", scope.get("variablesReference")));
        return pairs(variables.getAsJsonArray("variables"), "name", "value");
    }

    private static List<String> pairs(JsonArray objects, String first, String second) {
        return objects.asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(object -> object.get(first).getAsString() + ":"
                        + object.get(second).getAsString())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"true, 1 2 7 16 8 9 3 4 5 10 11 12 11 12 17", "false, 1 2 7 16 17"})
    void steppingVisitsEachStatement(boolean into, String lines) throws IOException {
        List<String> visited = new ArrayList<>();
        try (Context context = invocation(SCRIPT).build();
                DebuggerSession session = Debugger.find(context.getEngine()).startSession(event -> {
                    if (event.getSuspendAnchor() == SuspendAnchor.BEFORE) {
                        visited.add(Integer.toString(event.getSourceSection().getStartLine()));
                    }
                    if (into) {
                        event.prepareStepInto(1);
                    } else {
                        event.prepareStepOver(1);
                    }
                })) {
            session.suspendNextExecution();
            context.eval(MAIN);
        }
        assertEquals(lines, String.join(" ", visited));
    }

    @Test
    void breakpointInAHostsSourceHasAConditionAndChangesAVariable() {
        Source source = Source.create("bash", SCRIPT);
        List<String> stops = new ArrayList<>();
        try (Context context = Context.newBuilder("bash").out(output).build();
                DebuggerSession session = Debugger.find(context.getEngine()).startSession(event -> {
                    DebugScope globals = event.getTopStackFrame().getScope().getParent();
                    stops.add(event.getSourceSection().getCharacters() + ", "
                            + globals.getDeclaredValue("greeting").toDisplayString());
                    globals.getDeclaredValue("greeting")
                            .set(event.getTopStackFrame().eval("echo changed"));
                })) {
            session.install(Breakpoint.newBuilder(source.getURI()).lineIs(5).build());
            Breakpoint conditional = session.install(
                    Breakpoint.newBuilder(source.getURI()).lineIs(12).build());
            conditional.setCondition("((i == 2))");
            context.eval(source);
        }
        assertEquals(List.of("echo \"$greeting $n\", héllo", ": $i, changed"), stops);
        assertEquals("changed 42\nend\n", output.toString(UTF_8));
    }

    @Test
    void tracerCountsLines() throws IOException {
        try (Context context = invocation(SCRIPT)
                .option("cputracer", "true")
                .option("cputracer.TraceStatements", "true")
                .build()) {
            context.eval(MAIN);
        }
        assertTrue(
                output.toString(UTF_8).matches("(?s).*\n subshell +\\| +\\d+ [^\n]*script.sh~12:.*"), output::toString);
    }

    @Test
    void samplerFindsTheHotFunction() throws IOException {
        String script = "hot() {\n    while ((SECONDS < 2)); do :; done\n}\nhot\n";
        try (Context context = invocation(script).option("cpusampler", "true").build()) {
            context.eval(MAIN);
        }
        assertTrue(output.toString(UTF_8).matches("(?s).*\n hot [^\n]*script.sh~1-3.*"), output::toString);
    }
}
