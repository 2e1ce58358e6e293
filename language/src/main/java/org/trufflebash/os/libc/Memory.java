package org.trufflebash.os.libc;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.trufflebash.text.Text;

/** Reads and writes native memory by address. */
public final class Memory {

    private Memory() {}

    public static void read(long address, byte[] into, int offset, int length) {
        Bridge.INSTANCE.read(address, into, offset, length);
    }

    public static void write(long address, byte[] bytes, int offset, int length) {
        Bridge.INSTANCE.write(address, bytes, offset, length);
    }

    public static byte[] bytes(long address, int length) {
        byte[] bytes = new byte[length];
        read(address, bytes, 0, length);
        return bytes;
    }

    /** Returns a copy of a C structure. */
    public static ByteBuffer struct(long address, int length) {
        return ByteBuffer.wrap(bytes(address, length)).order(ByteOrder.nativeOrder());
    }

    /** Returns a zeroed C structure to fill in and {@link #write}. */
    public static ByteBuffer newStruct(int length) {
        return ByteBuffer.allocate(length).order(ByteOrder.nativeOrder());
    }

    /** Copies a structure to an address, and returns that address. */
    public static long write(long address, ByteBuffer struct) {
        write(address, struct.array(), struct.arrayOffset(), struct.capacity());
        return address;
    }

    /** Copies text and a terminating NUL to an address, and returns that address. */
    public static long writeString(long address, String text) {
        write(address, Arrays.copyOf(Text.toBytes(text), text.length() + 1), 0, text.length() + 1);
        return address;
    }

    /** Reads text up to a NUL. */
    public static String string(long address) {
        return Text.fromBytes(bytes(address, Bridge.INSTANCE.lengthOfString(address)));
    }
}
