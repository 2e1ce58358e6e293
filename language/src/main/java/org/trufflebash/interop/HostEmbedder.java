package org.trufflebash.interop;

import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.trufflebash.api.Decision;
import org.trufflebash.api.Hook;
import org.trufflebash.exec.Embedder;
import org.trufflebash.exec.ExecFailure;
import org.trufflebash.session.Session;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.Values;
import org.trufflebash.text.Text;

/** Gives a hosted shell, and the shells that it starts, the host's commands and its hook. */
final class HostEmbedder implements Embedder {
    private static final Decision FAILED = new Decision.Done(1);

    private final HostedShell host;
    private volatile @Nullable BiFunction<Shell, List<String>, Decision> hook;

    HostEmbedder(HostedShell host) {
        this.host = host;
    }

    /** Takes a {@link Hook}, a function of another language, or null for none. */
    void setHook(Object value) throws UnsupportedTypeException {
        InteropLibrary interop = InteropLibrary.getUncached();
        if (interop.isNull(value)) {
            hook = null;
        } else if (Foreign.javaObject(host.env(), value) instanceof Hook java) {
            hook = (shell, words) -> JavaCall.make(host, shell, words, java::review, FAILED);
        } else if (interop.isExecutable(value)) {
            host.thread().dedicate();
            hook = (shell, words) ->
                    decision(new HostCommand(host, shell, words.getFirst()).runWithStreams(value, words));
        } else {
            throw Foreign.refusal(value, "a function");
        }
    }

    /** Whatever is not a clear answer refuses the command. */
    private static Decision decision(HostCommand.Outcome outcome) {
        return switch (outcome.value()) {
            case null -> new Decision.Done(outcome.status());
            case Foreign.Nothing _ -> new Decision.Proceed();
            case Foreign.Scalar(Long status) -> new Decision.Done(status.intValue());
            case Foreign.Scalar(String reason) when !outcome.isBoolean() -> new Decision.Refuse(Text.toUnicode(reason));
            case Foreign.Items(List<Object> words)
            when !words.isEmpty() ->
                new Decision.Replace(words.stream()
                        .map(word -> Text.toUnicode(Values.text(word)))
                        .toList());
            default -> outcome.isTrue() ? new Decision.Proceed() : new Decision.Refuse("refused by the host");
        };
    }

    @Override
    public @Nullable Verdict review(Shell shell, List<String> words) {
        BiFunction<Shell, List<String>, Decision> current = hook;
        if (current == null) {
            return null;
        }
        shell.process().ruleOutExec();
        return switch (current.apply(shell, words)) {
            case Decision.Proceed _ -> null;
            case Decision.Replace(List<String> others) ->
                new Verdict(0, others.stream().map(Text::fromUnicode).toList());
            case Decision.Done(int status) -> new Verdict(Byte.toUnsignedInt((byte) status), null);
            case Decision.Refuse(String reason) -> {
                shell.report(words.getFirst() + ": " + Text.fromUnicode(reason));
                yield new Verdict(ExecFailure.NOT_EXECUTABLE, null);
            }
        };
    }

    @Override
    public void equip(Shell shell) {
        host.defineAll(shell);
        shell.variables().set("LANG", HostedShell.LOCALE);
    }

    @Override
    public void invoke(Shell shell, List<String> arguments, List<String> environment) {
        Session.run(shell, arguments, environment);
    }
}
