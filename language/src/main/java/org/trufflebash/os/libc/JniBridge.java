package org.trufflebash.os.libc;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The bridge in the launcher's {@code bridge.c}. Unlike method handles, it is as quick at the first call as ever. */
final class JniBridge implements Bridge {
    static final @Nullable String LIBRARY = System.getProperty("tbash.library");

    private JniBridge() {}

    @SuppressWarnings("restricted")
    static Bridge load(String library) {
        System.loadLibrary(library);
        return new JniBridge();
    }

    @Override
    public native long find(String name);

    @Override
    public native long call(long function, int kind, long a, long b, long c, long d, long e, long f);

    @Override
    public native void read(long address, byte[] into, int offset, int length);

    @Override
    public native void write(long address, byte[] bytes, int offset, int length);

    @Override
    public native int lengthOfString(long address);

    @Override
    public native long addressOf(ByteBuffer buffer);
}
