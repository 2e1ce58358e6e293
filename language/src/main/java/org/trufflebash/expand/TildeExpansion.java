package org.trufflebash.expand;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.backend.SystemInfo;
import org.trufflebash.os.backend.User;
import org.trufflebash.state.DirectoryStack;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.Values;
import org.trufflebash.text.Text;

/** Finds the directory that a tilde prefix names. */
public final class TildeExpansion {
    private TildeExpansion() {}

    /** Returns the directory for the text after a tilde, or null if it names none. */
    @TruffleBoundary
    public static @Nullable String expand(Shell shell, String prefix) {
        SystemInfo system = shell.process().system().info();
        if (prefix.isEmpty()) {
            String home = shell.variables().get("HOME");
            // A user without an account lives in the root.
            return home != null
                    ? home
                    : Objects.requireNonNullElse(
                            home(system.userById(shell.process().identity().uid())), "/");
        } else if (prefix.equals("+") || prefix.equals("-")) {
            return shell.variables().get(prefix.equals("+") ? "PWD" : "OLDPWD");
        }
        String digits = prefix.charAt(0) == '+' || prefix.charAt(0) == '-' ? prefix.substring(1) : prefix;
        Long position = Text.isDigits(digits) ? Values.parseInteger(digits) : null;
        if (position == null) {
            return home(system.userByName(prefix));
        }
        List<String> stack = DirectoryStack.listing(shell);
        if (position >= stack.size()) {
            return null;
        }
        return (prefix.charAt(0) == '-' ? stack.reversed() : stack).get(position.intValue());
    }

    private static @Nullable String home(@Nullable User user) {
        return user == null ? null : user.home();
    }
}
