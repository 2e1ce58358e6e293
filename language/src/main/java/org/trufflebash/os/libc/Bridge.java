package org.trufflebash.os.libc;

import java.nio.ByteBuffer;

/** The way from Java to native functions and memory. */
sealed interface Bridge permits ForeignBridge, JniBridge {
    /** The function's result has 64 bits, and not 32. */
    int WIDE = 1;

    /** A result of -1 is a failure, and becomes minus {@code errno}. */
    int CHECKED = 2;

    /** The launcher brings a library. Any other host has none. */
    Bridge INSTANCE = JniBridge.LIBRARY != null ? JniBridge.load(JniBridge.LIBRARY) : new ForeignBridge();

    /** Returns the address of a function of the C library, or 0. */
    long find(String name);

    /** Calls a function. Linux passes integers and pointers alike in registers, and ignores those it does not need. */
    long call(long function, int kind, long a, long b, long c, long d, long e, long f);

    void read(long address, byte[] into, int offset, int length);

    void write(long address, byte[] bytes, int offset, int length);

    int lengthOfString(long address);

    /** Returns where a direct buffer starts. */
    long addressOf(ByteBuffer buffer);
}
