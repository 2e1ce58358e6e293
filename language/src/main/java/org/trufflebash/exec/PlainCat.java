package org.trufflebash.exec;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.exec.job.SubshellOrigin;
import org.trufflebash.os.Deadline;
import org.trufflebash.os.OsException;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.os.process.Utilities;
import org.trufflebash.os.process.VirtualProcess;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.value.Values;

/**
 * The system's {@code cat} without options, on here-documents and small files. That is how scripts print text, and a
 * subshell does it in a hundredth of the time that a program takes to start. Whatever is unusual is left to the program.
 */
final class PlainCat {
    private static final String NAME = "cat";
    private static final String STANDARD_INPUT = "-";
    private static final int LARGEST_FILE = 1 << 16;
    private static final int MOST_OPERANDS = 16;

    /** The text of each operand, or null for standard input. */
    private final List<@Nullable String> texts;

    private PlainCat(List<@Nullable String> texts) {
        this.texts = texts;
    }

    /** Reads the files of a command that was found at a path. Returns null, having changed nothing, for any other. */
    static @Nullable PlainCat prepare(Shell shell, Object[] words, String path) {
        if (!NAME.equals(words[0])
                || !NAME.equals(Utilities.name(path))
                || words.length > MOST_OPERANDS
                || !actsAsProgram(shell)
                || !CommandSearch.isExecutable(shell, path)) {
            return null;
        }
        VirtualProcess process = shell.process();
        List<@Nullable String> texts = new ArrayList<>();
        try {
            OpenFile output = process.descriptors().get(Shell.STDOUT);
            if (output.hasLostReader()) {
                return null;
            }
            for (String operand : words.length > 1 ? Values.texts(words, 1) : List.of(STANDARD_INPUT)) {
                if (operand.equals(STANDARD_INPUT)
                        && process.descriptors().get(Shell.STDIN).isInMemory()) {
                    texts.add(null);
                } else if (!operand.startsWith("-")
                        && isSmallFile(process.files().stat(operand), output)) {
                    texts.add(process.files().read(operand));
                } else {
                    return null;
                }
            }
        } catch (OsException forTheProgramToReport) {
            return null;
        }
        return new PlainCat(texts);
    }

    /** Tells whether shell code sees the files that a program would see, and is bound by the same rules. */
    private static boolean actsAsProgram(Shell shell) {
        VirtualProcess process = shell.process();
        return process.system().root().canExec()
                && !process.system().startup().identity().isSetId()
                && process.limits().isInherited()
                && !SubshellOrigin.hasJobControl(shell)
                && shell.variables().get("LD_PRELOAD") == null;
    }

    /** The files of {@code /proc}, whose text depends on who reads it, have no size. */
    private static boolean isSmallFile(@Nullable FileStatus file, OpenFile output) {
        return file != null
                && file.isRegular()
                && file.size() > 0
                && file.size() <= LARGEST_FILE
                && !file.isSameFile(output.status());
    }

    /** Copies the operands to the output of a subshell, and returns the status. */
    int run(Shell subshell) {
        VirtualProcess process = subshell.process();
        try {
            for (String text : texts) {
                process.write(Shell.STDOUT, text != null ? text : readInput(process));
            }
            return 0;
        } catch (OsException e) {
            Diagnostics.print(subshell, NAME + ": write error: " + e.getMessage() + "\n");
            return 1;
        }
    }

    private static String readInput(VirtualProcess process) {
        StringBuilder text = new StringBuilder();
        process.read(Shell.STDIN, -1, Integer.MAX_VALUE, Deadline.NEVER, text);
        return text.toString();
    }
}
