package org.trufflebash.interactive;

import org.trufflebash.builtins.io.ReadBuiltin;
import org.trufflebash.interactive.editor.Request;
import org.trufflebash.os.file.ReadResult;
import org.trufflebash.state.Shell;

/** Gives {@code read -e} the line editor. */
public final class EditedRead implements ReadBuiltin.LineEditing {
    @Override
    public boolean suits(Shell shell, int fd) {
        return LineEditor.suits(shell, fd);
    }

    @Override
    public ReadResult read(Shell shell, ReadBuiltin.EditedLine line, StringBuilder into) {
        Request request = new Request(line.prompt(), line.initial(), line.delimiter(), line.limit(), line.silent());
        try {
            String text = LineEditor.readLine(shell, line.fd(), request, line.deadline(), false);
            into.append(text == null ? "" : text);
            return text == null ? ReadResult.END_OF_FILE : ReadResult.DELIMITER;
        } catch (LineEditor.Timeout timeout) {
            return ReadResult.TIMEOUT;
        }
    }
}
