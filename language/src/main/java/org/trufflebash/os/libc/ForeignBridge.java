package org.trufflebash.os.libc;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/**
 * The bridge of {@code java.lang.foreign}. It has one downcall handle and copies memory only in bulk, because each
 * further handle costs milliseconds of start-up.
 */
@SuppressWarnings("restricted")
final class ForeignBridge implements Bridge {
    private static final MemorySegment ALL = MemorySegment.NULL.reinterpret(Long.MAX_VALUE);
    private static final MethodHandle DOWNCALL = downcall();

    private static MethodHandle downcall() {
        ValueLayout word = ValueLayout.JAVA_LONG;
        return Linker.nativeLinker()
                .downcallHandle(
                        FunctionDescriptor.of(word, word, word, word, word, word, word),
                        Linker.Option.captureCallState("errno"));
    }

    @Override
    public long find(String name) {
        return Linker.nativeLinker()
                .defaultLookup()
                .find(name)
                .orElse(MemorySegment.NULL)
                .address();
    }

    @Override
    public long call(long function, int kind, long a, long b, long c, long d, long e, long f) {
        long state = NativeThread.current().callState();
        long result;
        try {
            MemorySegment errno = ALL.asSlice(state, NativeThread.STATE_BYTES);
            result = (long) DOWNCALL.invokeExact(MemorySegment.ofAddress(function), errno, a, b, c, d, e, f);
        } catch (RuntimeException | Error failure) {
            throw failure;
        } catch (Throwable impossible) {
            throw new IllegalStateException(impossible);
        }
        result = (kind & WIDE) != 0 ? result : (int) result;
        return result == -1 && (kind & CHECKED) != 0
                ? -Memory.struct(state, Integer.BYTES).getInt()
                : result;
    }

    @Override
    public void read(long address, byte[] into, int offset, int length) {
        MemorySegment.copy(ALL, ValueLayout.JAVA_BYTE, address, into, offset, length);
    }

    @Override
    public void write(long address, byte[] bytes, int offset, int length) {
        MemorySegment.copy(bytes, offset, ALL, ValueLayout.JAVA_BYTE, address, length);
    }

    @Override
    public int lengthOfString(long address) {
        return ALL.getString(address, StandardCharsets.ISO_8859_1).length();
    }

    @Override
    public long addressOf(ByteBuffer buffer) {
        return MemorySegment.ofBuffer(buffer).address();
    }
}
