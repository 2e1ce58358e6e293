package org.trufflebash.expand;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.file.Access;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.os.process.FileView;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Variable;

/** The primaries that mean the same to {@code test} and to {@code [[ ]]}. */
public final class Conditions {
    private Conditions() {}

    /** A test of one operand. */
    public enum Unary {
        EXISTS("ae"),
        BLOCK_DEVICE("b"),
        CHARACTER_DEVICE("c"),
        DIRECTORY("d"),
        REGULAR_FILE("f"),
        SET_GROUP_ID("g"),
        SYMBOLIC_LINK("hL"),
        STICKY("k"),
        NOT_EMPTY("n"),
        OPTION("o"),
        NAMED_PIPE("p"),
        READABLE("r"),
        HAS_CONTENT("s"),
        TERMINAL("t"),
        SET_USER_ID("u"),
        VARIABLE("v"),
        WRITABLE("w"),
        EXECUTABLE("x"),
        EMPTY("z"),
        OWNED_BY_GROUP("G"),
        UNREAD("N"),
        OWNED_BY_USER("O"),
        NAMEREF("R"),
        SOCKET("S");

        private static final Unary[] BY_LETTER = new Unary['z' + 1];

        static {
            for (Unary test : values()) {
                for (int i = 0; i < test.letters.length(); i++) {
                    BY_LETTER[test.letters.charAt(i)] = test;
                }
            }
        }

        private final String letters;

        Unary(String letters) {
            this.letters = letters;
        }

        /** Returns the test that an operator such as {@code -f} stands for. */
        public static @Nullable Unary of(String operator) {
            boolean shaped = operator.length() == 2 && operator.charAt(0) == '-' && operator.charAt(1) <= 'z';
            return shaped ? BY_LETTER[operator.charAt(1)] : null;
        }

        @TruffleBoundary
        public boolean test(Shell shell, String operand) {
            FileView files = shell.process().files();
            return switch (this) {
                case EMPTY -> operand.isEmpty();
                case NOT_EMPTY -> !operand.isEmpty();
                case VARIABLE -> shell.variables().isSet(operand);
                case NAMEREF -> {
                    Variable variable = shell.variables().find(operand);
                    yield variable != null && variable.has(Attribute.NAMEREF) && variable.isSet();
                }
                case OPTION -> {
                    Option option = Option.named(Option.Group.SET, operand);
                    yield option != null && shell.isOn(option);
                }
                case TERMINAL -> {
                    Long fd = Values.parseInteger(operand);
                    yield fd != null && fd == fd.intValue() && shell.process().isatty(fd.intValue());
                }
                case READABLE -> files.access(operand, Access.READ);
                case WRITABLE -> files.access(operand, Access.WRITE);
                case EXECUTABLE -> files.access(operand, Access.EXECUTE);
                default -> {
                    FileStatus status = this == SYMBOLIC_LINK ? files.lstat(operand) : files.stat(operand);
                    yield status != null && test(shell, status);
                }
            };
        }

        private boolean test(Shell shell, FileStatus status) {
            return switch (this) {
                case BLOCK_DEVICE -> status.type() == FileStatus.BLOCK_DEVICE;
                case CHARACTER_DEVICE -> status.type() == FileStatus.CHARACTER_DEVICE;
                case DIRECTORY -> status.isDirectory();
                case REGULAR_FILE -> status.isRegular();
                case SYMBOLIC_LINK -> status.isSymbolicLink();
                case NAMED_PIPE -> status.type() == FileStatus.FIFO;
                case SOCKET -> status.type() == FileStatus.SOCKET;
                case SET_GROUP_ID -> (status.mode() & FileStatus.SET_GID) != 0;
                case SET_USER_ID -> (status.mode() & FileStatus.SET_UID) != 0;
                case STICKY -> (status.mode() & FileStatus.STICKY) != 0;
                case HAS_CONTENT -> status.size() > 0;
                case OWNED_BY_GROUP ->
                    status.gid() == shell.process().identity().egid();
                case OWNED_BY_USER -> status.uid() == shell.process().identity().euid();
                case UNREAD -> status.modified() > status.accessed();
                default -> true;
            };
        }
    }

    /** A comparison of two files. A file that exists is newer than one that does not. */
    public enum FileComparison {
        NEWER,
        OLDER,
        SAME;

        public static @Nullable FileComparison of(String operator) {
            return switch (operator) {
                case "-nt" -> NEWER;
                case "-ot" -> OLDER;
                case "-ef" -> SAME;
                default -> null;
            };
        }

        @TruffleBoundary
        public boolean test(Shell shell, String left, String right) {
            FileStatus first = shell.process().files().stat(left);
            FileStatus second = shell.process().files().stat(right);
            return switch (this) {
                case NEWER -> isNewer(first, second);
                case OLDER -> isNewer(second, first);
                case SAME -> first != null && second != null && first.isSameFile(second);
            };
        }

        private static boolean isNewer(@Nullable FileStatus file, @Nullable FileStatus other) {
            return file != null && (other == null || file.modified() > other.modified());
        }
    }
}
