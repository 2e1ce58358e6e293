package org.trufflebash.os.libc;

/** The constants of Linux's system call interface that we use, on x86-64 and AArch64. */
final class Linux {
    static final int O_RDONLY = 0;
    static final int O_WRONLY = 1;
    static final int O_RDWR = 2;
    static final int O_ACCMODE = 3;
    static final int O_CREAT = 0x40;
    static final int O_EXCL = 0x80;
    static final int O_NOCTTY = 0x100;
    static final int O_TRUNC = 0x200;
    static final int O_APPEND = 0x400;
    static final int O_NOFOLLOW = System.getProperty("os.arch").equals("aarch64") ? 0x8000 : 0x20000;
    static final int O_CLOEXEC = 0x80000;
    static final int O_PATH = 0x200000;

    static final int AT_FDCWD = -100;
    static final int AT_SYMLINK_NOFOLLOW = 0x100;
    static final int AT_EACCESS = 0x200;
    static final int AT_EMPTY_PATH = 0x1000;

    static final int F_GETFL = 3;
    static final int F_DUPFD_CLOEXEC = 1030;
    static final int F_SETPIPE_SZ = 1031;
    static final int F_GETPIPE_SZ = 1032;

    static final int SEEK_SET = 0;
    static final int SEEK_CUR = 1;

    static final int POLLIN = 1;
    static final int POLLOUT = 4;
    static final int SPLICE_F_NONBLOCK = 2;
    static final int MFD_CLOEXEC = 1;
    static final int CLONE_FS = 0x200;

    static final int TCGETS = 0x5401;
    static final int TCSETSW = 0x5403;
    static final int TIOCGWINSZ = 0x5413;
    static final int TIOCGDEV = 0x80045432;

    static final int SOCK_STREAM = 1;
    static final int SOCK_DGRAM = 2;

    static final int RUSAGE_THREAD = 1;
    static final int WUNTRACED = 2;
    static final int WCONTINUED = 8;

    static final int EAGAIN = 11;
    static final int EEXIST = 17;

    private Linux() {}
}
