package example;

import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;

/** Runs a pipeline of a builtin, a Java function and an external command. */
public final class CallBash {
    private CallBash() {}

    public static void main(String[] arguments) {
        try (Context context = Context.newBuilder("bash")
                .allowCreateProcess(true)
                .option("engine.WarnInterpreterOnly", "false")
                .build()) {
            Value bash = context.getBindings("bash");
            bash.putMember("reverse", (ProxyExecutable)
                    words -> new StringBuilder(words[0].asString()).reverse().toString());
            context.eval("bash", """
                    mirror() {
                        printf '%s\\n' "$@" | while read -r word; do reverse "$word"; done | sort
                    }""");
            System.out.println(bash.invokeMember("mirror", "stressed", "drawer", "live"));
        }
    }
}
