package org.trufflebash.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.function.Function;
import javax.script.ScriptContext;

/** The reader and writers of whichever {@link ScriptContext} is in use, as streams of UTF-8. */
final class ScriptStreams {
    private static final int CHUNK = 4096;

    private volatile ScriptContext current;

    ScriptStreams(ScriptContext first) {
        current = first;
    }

    void use(ScriptContext context) {
        current = context;
    }

    InputStream input() {
        return new InputStream() {
            private ByteBuffer ready = ByteBuffer.allocate(0);

            @Override
            public int read() throws IOException {
                return fill() ? Byte.toUnsignedInt(ready.get()) : -1;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                if (!fill()) {
                    return -1;
                }
                int count = Math.min(length, ready.remaining());
                ready.get(bytes, offset, count);
                return count;
            }

            private boolean fill() throws IOException {
                if (!ready.hasRemaining()) {
                    Reader reader = current.getReader();
                    char[] text = new char[CHUNK + 1];
                    int count = Math.max(0, reader.read(text, 0, CHUNK));
                    if (count > 0 && Character.isHighSurrogate(text[count - 1])) {
                        count += Math.max(0, reader.read(text, count, 1));
                    }
                    ready = UTF_8.encode(CharBuffer.wrap(text, 0, count));
                }
                return ready.hasRemaining();
            }
        };
    }

    OutputStream output(Function<ScriptContext, Writer> choice) {
        CharsetDecoder decoder = UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
        return new OutputStream() {
            /** The start of a character whose end has not been written yet. */
            private ByteBuffer rest = ByteBuffer.allocate(0);

            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                rest = ByteBuffer.allocate(rest.remaining() + length)
                        .put(rest)
                        .put(bytes, offset, length)
                        .flip();
                CharBuffer text = CharBuffer.allocate(rest.remaining());
                decoder.decode(rest, text, false);
                choice.apply(current).append(text.flip()).flush();
            }
        };
    }
}
