package org.trufflebash.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.InvalidArrayIndexException;
import com.oracle.truffle.api.interop.InvalidBufferOffsetException;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.trufflebash.text.Text;

/** Exact bytes for a host: a buffer that cannot be changed, and a list of numbers from 0 to 255. */
@ExportLibrary(InteropLibrary.class)
final class Bytes implements TruffleObject {
    private final byte[] bytes;

    Bytes(String text) {
        bytes = Text.toBytes(text);
    }

    /** Returns the shell text of a host's string or bytes. Null is empty. */
    static String text(Env env, Object value) throws UnsupportedTypeException {
        InteropLibrary interop = InteropLibrary.getUncached();
        try {
            if (interop.isNull(value)) {
                return "";
            } else if (interop.isString(value)) {
                return Text.fromUnicode(interop.asString(value));
            } else if (Foreign.javaObject(env, value) instanceof byte[] array) {
                return Text.fromBytes(array);
            } else if (interop.hasBufferElements(value)) {
                byte[] copy = new byte[Math.toIntExact(interop.getBufferSize(value))];
                interop.readBuffer(value, 0, copy, 0, copy.length);
                return Text.fromBytes(copy);
            }
            byte[] copy = new byte[Math.toIntExact(interop.getArraySize(value))];
            for (int i = 0; i < copy.length; i++) {
                copy[i] = (byte) interop.asInt(interop.readArrayElement(value, i));
            }
            return Text.fromBytes(copy);
        } catch (InteropException e) {
            throw Foreign.refusal(value, "a string or bytes");
        }
    }

    @ExportMessage(name = "hasArrayElements")
    @ExportMessage(name = "hasBufferElements")
    boolean hasElements() {
        return true;
    }

    @ExportMessage(name = "getArraySize")
    @ExportMessage(name = "getBufferSize")
    long size() {
        return bytes.length;
    }

    @ExportMessage
    boolean isArrayElementReadable(long index) {
        return index >= 0 && index < bytes.length;
    }

    @ExportMessage
    int readArrayElement(long index) throws InvalidArrayIndexException {
        if (!isArrayElementReadable(index)) {
            throw InvalidArrayIndexException.create(index);
        }
        return Byte.toUnsignedInt(bytes[(int) index]);
    }

    @ExportMessage
    @TruffleBoundary
    void readBuffer(long offset, byte[] target, int start, int length) throws InvalidBufferOffsetException {
        at(ByteOrder.BIG_ENDIAN, offset, length).get(target, start, length);
    }

    @ExportMessage
    @TruffleBoundary
    byte readBufferByte(long offset) throws InvalidBufferOffsetException {
        return at(ByteOrder.BIG_ENDIAN, offset, Byte.BYTES).get();
    }

    @ExportMessage
    @TruffleBoundary
    short readBufferShort(ByteOrder order, long offset) throws InvalidBufferOffsetException {
        return at(order, offset, Short.BYTES).getShort();
    }

    @ExportMessage
    @TruffleBoundary
    int readBufferInt(ByteOrder order, long offset) throws InvalidBufferOffsetException {
        return at(order, offset, Integer.BYTES).getInt();
    }

    @ExportMessage
    @TruffleBoundary
    long readBufferLong(ByteOrder order, long offset) throws InvalidBufferOffsetException {
        return at(order, offset, Long.BYTES).getLong();
    }

    @ExportMessage
    @TruffleBoundary
    float readBufferFloat(ByteOrder order, long offset) throws InvalidBufferOffsetException {
        return at(order, offset, Float.BYTES).getFloat();
    }

    @ExportMessage
    @TruffleBoundary
    double readBufferDouble(ByteOrder order, long offset) throws InvalidBufferOffsetException {
        return at(order, offset, Double.BYTES).getDouble();
    }

    private ByteBuffer at(ByteOrder order, long offset, int length) throws InvalidBufferOffsetException {
        if (offset < 0 || length < 0 || offset > bytes.length - length) {
            throw InvalidBufferOffsetException.create(offset, length);
        }
        return ByteBuffer.wrap(bytes, (int) offset, length).order(order);
    }
}
