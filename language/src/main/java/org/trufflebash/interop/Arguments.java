package org.trufflebash.interop;

import com.oracle.truffle.api.interop.UnsupportedTypeException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.trufflebash.state.Shell;
import org.trufflebash.state.variable.Variable;

/** The words of a call from the host. A map or a function is no word, so it is lent a name for the length of the call. */
final class Arguments {
    private static final String PREFIX = "_host_argument_";

    private final HostedShell host;
    private final Object[] words;
    private boolean lends;

    /** Takes the first word, and the host's values from index {@code from} on. */
    Arguments(HostedShell host, String first, Object[] values, int from) throws UnsupportedTypeException {
        this.host = host;
        List<Object> all = new ArrayList<>(values.length + 1);
        all.add(first);
        for (int i = from; i < values.length; i++) {
            if (values[i] instanceof String) {
                all.add(Foreign.scalar(values[i]));
                continue;
            }
            switch (Foreign.of(host.env(), values[i])) {
                case Foreign.Nothing _ -> all.add("");
                case Foreign.Scalar(Object value) -> all.add(value);
                case Foreign.Items(List<Object> elements) -> all.addAll(elements);
                case Foreign other -> {
                    all.add(other);
                    lends = true;
                }
            }
        }
        words = all.toArray();
    }

    /** Runs shell code on the words, and returns its status. */
    int use(Shell shell, ToIntFunction<Object[]> code) {
        if (!lends) {
            return code.applyAsInt(words);
        }
        Map<String, Foreign> lent = new HashMap<>();
        for (int i = 0, number = 1; i < words.length; i++) {
            if (words[i] instanceof Foreign value) {
                while (shell.variables().find(PREFIX + number) != null || host.defines(PREFIX + number)) {
                    number++;
                }
                words[i] = PREFIX + number;
                lent.put(PREFIX + number++, value);
            }
        }
        try {
            lent.forEach((name, value) -> {
                if (value instanceof Foreign.Callable(HostFunction function)) {
                    host.define(shell, name, function);
                } else {
                    new Binding(host, name, Binding.INNERMOST).write(shell, value);
                }
            });
            return code.applyAsInt(words);
        } finally {
            for (String name : lent.keySet()) {
                host.undefine(shell, name);
                Variable variable = shell.variables().find(name);
                if (variable != null) {
                    shell.bindings().remove(variable);
                }
            }
        }
    }
}
