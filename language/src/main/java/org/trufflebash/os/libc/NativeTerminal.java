package org.trufflebash.os.libc;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.file.Terminal;

/** A terminal, driven through the kernel's {@code termios} structure. */
final class NativeTerminal implements Terminal {
    private static final int TERMIOS_BYTES = 36;
    private static final int INPUT_FLAGS = 0;
    private static final int LOCAL_FLAGS = 12;
    private static final int CONTROL_CHARACTERS = 17;
    private static final int VINTR = CONTROL_CHARACTERS;
    private static final int VERASE = CONTROL_CHARACTERS + 2;
    private static final int VKILL = CONTROL_CHARACTERS + 3;
    private static final int VEOF = CONTROL_CHARACTERS + 4;
    private static final int VTIME = CONTROL_CHARACTERS + 5;
    private static final int VMIN = CONTROL_CHARACTERS + 6;
    private static final int VWERASE = CONTROL_CHARACTERS + 14;
    private static final int VLNEXT = CONTROL_CHARACTERS + 15;

    private static final int INLCR = 0x40;
    private static final int ICRNL = 0x100;
    private static final int ISIG = 0x1;
    private static final int ICANON = 0x2;
    private static final int ECHO = 0x8;
    private static final int ECHONL = 0x40;

    private final int fd;

    private NativeTerminal(int fd) {
        this.fd = fd;
    }

    static @Nullable Terminal of(int fd) {
        return Libc.IOCTL.call(fd, Linux.TCGETS, NativeThread.current().buffer()) < 0 ? null : new NativeTerminal(fd);
    }

    /** A terminal that has hung up reads as all zeros and ignores changes, which is all a shell could do about it. */
    private ByteBuffer query(int request) {
        long address = Memory.write(NativeThread.current().buffer(), Memory.newStruct(TERMIOS_BYTES));
        Libc.IOCTL.call(fd, request, address);
        return Memory.struct(address, TERMIOS_BYTES);
    }

    private void apply(ByteBuffer modes) {
        Libc.IOCTL.call(fd, Linux.TCSETSW, Memory.write(NativeThread.current().buffer(), modes));
    }

    private void change(int localOn, int localOff, int inputOff) {
        ByteBuffer modes = query(Linux.TCGETS);
        modes.putInt(LOCAL_FLAGS, (modes.getInt(LOCAL_FLAGS) | localOn) & ~localOff);
        modes.putInt(INPUT_FLAGS, modes.getInt(INPUT_FLAGS) & ~inputOff);
        if ((localOff & ICANON) != 0) {
            modes.put(VMIN, (byte) 1).put(VTIME, (byte) 0);
        }
        apply(modes);
    }

    @Override
    public Modes saveModes() {
        ByteBuffer saved = query(Linux.TCGETS);
        return () -> apply(saved);
    }

    @Override
    public void setEcho(boolean echo) {
        change(echo ? ECHO : 0, echo ? 0 : ECHO | ECHONL, 0);
    }

    @Override
    public void setCanonical(boolean canonical) {
        change(canonical ? ICANON : 0, canonical ? 0 : ICANON, 0);
    }

    @Override
    public void setRaw() {
        change(ISIG, ICANON | ECHO, ICRNL | INLCR);
    }

    @Override
    public void setSignalKeys(boolean on) {
        change(on ? ISIG : 0, on ? 0 : ISIG, 0);
    }

    @Override
    public Keys keys() {
        ByteBuffer modes = query(Linux.TCGETS);
        int flags = modes.getInt(LOCAL_FLAGS);
        return new Keys(
                key(modes, VINTR),
                key(modes, VERASE),
                key(modes, VKILL),
                key(modes, VEOF),
                key(modes, VWERASE),
                key(modes, VLNEXT),
                (flags & ECHO) != 0);
    }

    private static int key(ByteBuffer modes, int index) {
        return modes.get(index) == 0 ? -1 : Byte.toUnsignedInt(modes.get(index));
    }

    @Override
    public int device() {
        return query(Linux.TIOCGDEV).getInt();
    }

    @Override
    public Size size() {
        ByteBuffer window = query(Linux.TIOCGWINSZ);
        return new Size(window.getChar(), window.getChar());
    }
}
