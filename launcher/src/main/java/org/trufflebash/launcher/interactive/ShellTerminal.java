package org.trufflebash.launcher.interactive;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.Sized;
import org.jline.terminal.impl.AbstractTerminal;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;
import org.jline.utils.InfoCmp;
import org.jline.utils.InfoCmp.Capability;
import org.jspecify.annotations.Nullable;
import org.trufflebash.exec.job.JobControl;
import org.trufflebash.os.OsException;
import org.trufflebash.os.Signal;
import org.trufflebash.os.file.Terminal;
import org.trufflebash.state.Diagnostics;
import org.trufflebash.state.Shell;
import org.trufflebash.text.Text;

/** The shell's standard input and standard error, as a terminal for JLine. */
final class ShellTerminal extends AbstractTerminal {
    /** Every terminal in use understands what an editor needs of these, and looking one up would start a process. */
    private static final String CAPABILITIES = "xterm-256color";

    private static final Terminal.Size UNKNOWN_SIZE = new Terminal.Size(24, 80);
    private static final int END_OF_FILE_KEY = 4;

    private final Shell shell;
    private final KeyReader reader;
    private final ByteArrayOutputStream unwritten = new ByteArrayOutputStream() {
        @Override
        public void flush() {
            if (!muted) {
                Diagnostics.print(shell, Text.fromBytes(toByteArray()));
            }
            reset();
        }
    };
    private final PrintWriter writer = new PrintWriter(unwritten, false, StandardCharsets.UTF_8);
    private Terminal.@Nullable Modes saved;
    private Terminal.Size size = UNKNOWN_SIZE;
    private boolean muted;

    ShellTerminal(Shell shell) throws IOException {
        super("tbash", CAPABILITIES, StandardCharsets.UTF_8, SignalHandler.SIG_DFL);
        this.shell = shell;
        this.reader = new KeyReader(shell);
        InfoCmp.parseInfoCmp(InfoCmp.getDefaultInfoCmp(CAPABILITIES), bools, ints, strings);
        // The keys are bound as terminals send them in their normal mode.
        strings.remove(Capability.keypad_xmit);
        strings.remove(Capability.keypad_local);
    }

    /** Takes the terminal for editing. */
    void acquire() {
        Terminal device = shell.process().terminal(Shell.STDIN);
        if (device != null) {
            saved = device.saveModes();
            device.setRaw();
        }
        size = measure();
    }

    /** Gives the terminal back in the modes that it had. */
    void release() {
        flush();
        try {
            if (saved != null) {
                saved.restore();
            }
        } catch (OsException hungUp) {
            // This must not take the place of the signal that is ending the shell.
        }
        saved = null;
    }

    void followWindow() {
        Terminal.Size now = measure();
        if (!now.equals(size)) {
            size = now;
            JobControl.measureWindow(shell);
            raise(Signal.WINCH);
        }
    }

    void setMuted(boolean muted) {
        this.muted = muted;
    }

    private Terminal.Size measure() {
        Terminal device = shell.process().terminal(Shell.STDERR);
        Terminal.Size measured = device == null ? UNKNOWN_SIZE : device.size();
        return measured.columns() > 0 && measured.rows() > 0 ? measured : UNKNOWN_SIZE;
    }

    @Override
    public KeyReader reader() {
        return reader;
    }

    @Override
    public PrintWriter writer() {
        return writer;
    }

    @Override
    public InputStream input() {
        return InputStream.nullInputStream();
    }

    @Override
    public OutputStream output() {
        return unwritten;
    }

    @Override
    public Attributes getAttributes() {
        Attributes attributes = new Attributes();
        attributes.setControlChar(Attributes.ControlChar.VEOF, END_OF_FILE_KEY);
        return attributes;
    }

    @Override
    public void setAttributes(Attributes attributes) {
        // The modes change only through acquire and release.
    }

    @Override
    public Size getSize() {
        return Size.of(size.columns(), size.rows());
    }

    @Override
    public void setSize(Sized wanted) {
        throw new UnsupportedOperationException("the window belongs to the user");
    }

    // Asking the terminal about itself would delay the first prompt and swallow keys typed ahead.
    @Override
    public boolean isModeSupported(Mode mode) {
        return false;
    }

    @Override
    public boolean supportsGraphemeClusterMode() {
        return false;
    }

    @Override
    public boolean hasInBandResizeSupport() {
        return false;
    }

    @Override
    public boolean hasKittyKeyboardSupport() {
        return false;
    }

    @Override
    public @Nullable TerminalProvider getProvider() {
        return null;
    }

    @Override
    public @Nullable SystemStream getSystemStream() {
        return null;
    }
}
