package org.trufflebash.exec;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.os.file.OpenFile;
import org.trufflebash.os.file.OpenMode;
import org.trufflebash.os.file.Pipe;
import org.trufflebash.os.process.DescriptorTable;
import org.trufflebash.state.Shell;
import org.trufflebash.state.error.Diagnostics;
import org.trufflebash.state.error.ShellError;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.value.Values;
import org.trufflebash.state.variable.Assignments;
import org.trufflebash.syntax.Command;
import org.trufflebash.syntax.Redirection;
import org.trufflebash.text.Text;

/** Carries out one redirection whose word has been expanded, after saving what it replaces. */
public final class Redirector {
    private static final int FIRST_NAMED_DESCRIPTOR = 10;

    private final Shell shell;
    private final DescriptorTable descriptors;
    private final Redirection redirection;
    private @Nullable String subject;

    private Redirector(Shell shell, Redirection redirection) {
        this.shell = shell;
        this.descriptors = shell.process().descriptors();
        this.redirection = redirection;
    }

    /** Redirects, or reports why not and returns false. A null target did not expand to exactly one word. */
    @TruffleBoundary(transferToInterpreterOnException = false)
    public static boolean apply(Shell shell, Redirection redirection, @Nullable String target) {
        try {
            new Redirector(shell, redirection).redirect(target);
            return true;
        } catch (ShellError error) {
            shell.report(error.message());
            return false;
        }
    }

    private static ShellError failure(String subject, String problem) {
        return ShellError.expansion(subject, problem);
    }

    private ShellError ambiguous(String subject) {
        return failure(Objects.requireNonNullElse(redirection.variable(), subject), "ambiguous redirect");
    }

    private void redirect(@Nullable String target) {
        if (target == null) {
            throw ambiguous(redirection.target().raw());
        }
        boolean text = redirection.hereDocument() != null || redirection.operator() == Redirection.Operator.HERE_STRING;
        subject = text ? "file descriptor out of range" : target;
        switch (redirection.operator()) {
            case INPUT -> install(open(target, OpenMode.READ));
            case OUTPUT -> install(overwrite(target));
            case CLOBBER -> install(open(target, OpenMode.TRUNCATE));
            case APPEND -> install(open(target, OpenMode.APPEND));
            case READ_WRITE -> install(open(target, OpenMode.READ_WRITE));
            case OUTPUT_AND_ERROR -> installForBoth(overwrite(target));
            case APPEND_OUTPUT_AND_ERROR -> installForBoth(open(target, OpenMode.APPEND));
            case HERE_DOCUMENT, HERE_DOCUMENT_STRIPPED -> install(Pipe.holding(target));
            case HERE_STRING -> install(Pipe.holding(target.concat("\n")));
            case DUPLICATE_INPUT, DUPLICATE_OUTPUT -> duplicate(target, false);
            case MOVE_INPUT, MOVE_OUTPUT -> duplicate(target, true);
            case CLOSE -> close();
        }
    }

    private OpenFile overwrite(String path) {
        if (!shell.isOn(Option.NOCLOBBER)) {
            return open(path, OpenMode.TRUNCATE);
        }
        FileStatus status = shell.process().files().stat(path);
        if (status != null && status.isRegular()) {
            throw failure(path, "cannot overwrite existing file");
        }
        return open(path, status == null ? OpenMode.CREATE_NEW : OpenMode.WRITE);
    }

    private OpenFile open(String path, OpenMode mode) {
        if (mode.writes() && shell.isOn(Option.RESTRICTED)) {
            throw failure(
                    Objects.requireNonNullElse(redirection.variable(), path), "restricted: cannot redirect output");
        }
        try {
            if (!shell.process().isWithinLimit(descriptors.lowestFree(0))) {
                throw new OsException(Errno.EMFILE);
            }
            if (path.startsWith("/proc/") && isForProgram()) {
                // In `cmd >/dev/null 2>/proc/$$/fd/1` the shell's own output has not changed.
                descriptors.assignLatestToChild();
            }
            boolean socket = (path.startsWith("/dev/tcp/") || path.startsWith("/dev/udp/"))
                    && path.indexOf('/', "/dev/tcp/".length()) >= 0;
            return socket ? connect(path) : shell.process().files().open(path, mode);
        } catch (OsException e) {
            throw failure(path, e.errno() == Errno.EEXIST ? "cannot overwrite existing file" : e.getMessage());
        }
    }

    private boolean isForProgram() {
        if (!(shell.command() instanceof Command.Simple simple)
                || simple.arguments().isEmpty()
                || !simple.redirections().contains(redirection)) {
            return false;
        }
        String name = simple.arguments().getFirst().word().literal();
        return name != null
                && shell.function(name) == null
                && !shell.evaluator().isBuiltin(shell, name);
    }

    private OpenFile connect(String path) {
        String[] parts = path.split("/", 5);
        try {
            return shell.process().files().connect(parts[3], parts[4], parts[2].equals("udp"));
        } catch (OsException e) {
            boolean unresolved = e.errno() == Errno.ENXIO;
            shell.report(unresolved ? e.getMessage() : "connect: " + e.getMessage());
            throw unresolved ? new OsException(Errno.EINVAL) : e;
        }
    }

    private void duplicate(String target, boolean move) {
        if (target.equals("-")) {
            close();
        } else if (target.isEmpty() || Text.isDigits(target)) {
            Long number = Values.parseInteger(target);
            duplicate(number == null || number > Integer.MAX_VALUE ? -1 : number.intValue(), move);
        } else if (redirection.operator() == Redirection.Operator.DUPLICATE_OUTPUT
                && redirection.descriptor() == Shell.STDOUT
                && redirection.variable() == null) {
            installForBoth(overwrite(target));
        } else {
            throw ambiguous(target);
        }
    }

    private void duplicate(int source, boolean move) {
        if (source == redirection.descriptor() && redirection.variable() == null) {
            return;
        }
        OpenFile file = descriptors.find(source);
        if (file == null) {
            if (redirection.variable() != null) {
                reportUnduplicated(Errno.EBADF.message());
            }
            throw failure(redirection.target().raw(), Errno.EBADF.message());
        }
        file.retain();
        install(file);
        if (move) {
            descriptors.save(source);
            descriptors.close(source);
        }
    }

    private void reportUnduplicated(String reason) {
        Diagnostics.print(shell, shell.name() + ": redirection error: cannot duplicate fd: " + reason + "\n");
    }

    private void close() {
        int fd = redirection.descriptor();
        String variable = redirection.variable();
        if (variable != null) {
            Long number = Values.parseInteger(valueOf(variable));
            if (number == null || number < 0 || number > Integer.MAX_VALUE) {
                throw ambiguous(variable);
            }
            fd = number.intValue();
        }
        descriptors.save(fd);
        descriptors.close(fd);
    }

    private String valueOf(String variable) {
        return shell.variables().isSet(variable) ? shell.expander().expandQuoted(shell, "${" + variable + "}") : "";
    }

    private void installForBoth(OpenFile file) {
        install(file);
        file.retain();
        descriptors.save(Shell.STDERR);
        descriptors.put(Shell.STDERR, file);
    }

    private void install(OpenFile file) {
        String variable = redirection.variable();
        int fd = redirection.descriptor();
        if (variable != null) {
            installNamed(file, variable);
        } else if (shell.process().isWithinLimit(fd)) {
            descriptors.save(fd);
            descriptors.put(fd, file);
        } else {
            file.release();
            throw failure(Integer.toString(fd), Errno.EBADF.message());
        }
    }

    /** A descriptor from <code>{name}&gt;file</code> outlasts its command. */
    private void installNamed(OpenFile file, String variable) {
        int first = descriptors.beyondSaved(FIRST_NAMED_DESCRIPTOR);
        if (shell.isOn(Option.VARREDIR_CLOSE)) {
            descriptors.save(descriptors.lowestFree(first));
        }
        int fd;
        try {
            fd = shell.process().install(file, first);
        } catch (OsException e) {
            reportUnduplicated(e.getMessage());
            throw failure(Objects.requireNonNull(subject), e.getMessage());
        }
        try {
            Assignments.assignOperand(shell, variable, (long) fd);
        } catch (ShellError refused) {
            descriptors.close(fd);
            if (refused.kind() == ShellError.Kind.NAME) {
                Diagnostics.reportRefusal(shell, refused.message());
            } else {
                shell.report(refused.message());
            }
            throw failure(variable, "cannot assign fd to variable");
        }
    }
}
