package org.trufflebash.os.polyglot;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.NotLinkException;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.Errno;
import org.trufflebash.os.OsException;

/** A call into the host's file system, process handler or network, whose failures become error numbers. */
@FunctionalInterface
interface HostCall<T> {
    T call() throws IOException;

    static <T> T make(HostCall<T> call) {
        try {
            return call.call();
        } catch (IOException e) {
            throw new OsException(errnoOf(e));
        } catch (SecurityException e) {
            throw new OsException(Errno.EACCES);
        } catch (UnsupportedOperationException e) {
            throw new OsException(Errno.EOPNOTSUPP);
        } catch (IllegalArgumentException e) {
            throw new OsException(Errno.EINVAL);
        } catch (AbstractTruffleException e) {
            throw new OsException(errnoOfWrapped(e));
        }
    }

    /** Makes a call, and gives a fallback for any failure. */
    static <T extends @Nullable Object> T orElse(HostCall<? extends T> call, T fallback) {
        try {
            return make(call);
        } catch (OsException e) {
            return fallback;
        }
    }

    /** Truffle wraps the unchecked exceptions of the host's own services. */
    private static Errno errnoOfWrapped(AbstractTruffleException wrapper) {
        InteropLibrary interop = InteropLibrary.getUncached();
        try {
            if (interop.getExceptionType(wrapper) != ExceptionType.RUNTIME_ERROR) {
                throw wrapper;
            }
            Object type =
                    interop.hasMetaObject(wrapper) ? interop.getMetaSimpleName(interop.getMetaObject(wrapper)) : "";
            return switch (interop.asString(type)) {
                case "UnsupportedOperationException" -> Errno.EOPNOTSUPP;
                case "IllegalArgumentException", "InvalidPathException" -> Errno.EINVAL;
                case "ReadOnlyFileSystemException" -> Errno.EROFS;
                default -> Errno.EIO;
            };
        } catch (UnsupportedMessageException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }

    private static Errno errnoOf(IOException failure) {
        return switch (failure) {
            case NoSuchFileException _ -> Errno.ENOENT;
            case AccessDeniedException _ -> Errno.EACCES;
            case FileAlreadyExistsException _ -> Errno.EEXIST;
            case NotDirectoryException _ -> Errno.ENOTDIR;
            case DirectoryNotEmptyException _ -> Errno.ENOTEMPTY;
            case NotLinkException _ -> Errno.EINVAL;
            case FileSystemLoopException _ -> Errno.ELOOP;
            default -> errnoInMessage(String.valueOf(failure.getMessage()));
        };
    }

    /** Java has no class for most errors, but its message quotes {@code strerror}. */
    private static Errno errnoInMessage(String message) {
        if (message.contains("out of disk space")) {
            return Errno.ENOSPC;
        }
        Errno found = Errno.EIO;
        int end = -1;
        for (Errno errno : Errno.values()) {
            int at = message.lastIndexOf(errno.message());
            if (at >= 0 && at + errno.message().length() > end) {
                found = errno;
                end = at + errno.message().length();
            }
        }
        return found;
    }
}
