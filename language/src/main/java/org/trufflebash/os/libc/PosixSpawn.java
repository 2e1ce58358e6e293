package org.trufflebash.os.libc;

import java.lang.foreign.Arena;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.trufflebash.os.Limits;
import org.trufflebash.os.OsException;
import org.trufflebash.os.backend.Launch;
import org.trufflebash.os.backend.Program;

/** Starts programs from the JVM itself, which must keep its own umask, directory, descriptors and signals. */
final class PosixSpawn {
    private static final int OPAQUE_BYTES = 512;
    private static final int SIGSET_BYTES = 128;
    private static final int SETPGROUP = 2;
    private static final int SETSIGDEF = 4;
    private static final int SETSIGMASK = 8;

    private PosixSpawn() {}

    static int start(SpawnRequest request, int jvmUmask) {
        Launch launch = request.launch();
        int pid = launch.umask() == jvmUmask ? spawn(request) : spawnWithUmask(request);
        for (int resource = 0; resource < Limits.COUNT; resource++) {
            if (launch.limits().isChanged(resource)) {
                ByteBuffer limit = Memory.newStruct(2 * Long.BYTES)
                        .putLong(launch.limits().soft(resource))
                        .putLong(launch.limits().hard(resource));
                Libc.PRLIMIT.call(
                        pid, resource, Memory.write(NativeThread.current().buffer(), limit), 0);
            }
        }
        return pid;
    }

    /** A thread that unshares its file system attributes has a umask of its own, which its children inherit. */
    private static int spawnWithUmask(SpawnRequest request) {
        CompletableFuture<Integer> result = CompletableFuture.supplyAsync(
                () -> {
                    if (Libc.UNSHARE.call(Linux.CLONE_FS) == 0) {
                        Libc.UMASK.call(request.launch().umask());
                    }
                    return spawn(request);
                },
                task -> new Thread(task, "bash-spawn").start());
        try {
            return result.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof OsException failure ? failure : e;
        }
    }

    private static int spawn(SpawnRequest request) {
        Program program = request.launch().program();
        try (Arena arena = Arena.ofConfined()) {
            long actions = arena.allocate(OPAQUE_BYTES, Long.BYTES).address();
            long pid = arena.allocate(Long.BYTES, Long.BYTES).address();
            Libc.POSIX_SPAWN_FILE_ACTIONS_INIT.call(actions);
            try {
                addActions(actions, request);
                require(Libc.POSIX_SPAWN.call(
                        pid,
                        NativeThread.current().path(program.path()),
                        actions,
                        attributes(arena, request.launch()),
                        strings(arena, program.arguments()),
                        strings(arena, program.environment())));
            } finally {
                Libc.POSIX_SPAWN_FILE_ACTIONS_DESTROY.call(actions);
            }
            return Memory.struct(pid, Integer.BYTES).getInt();
        }
    }

    private static void require(long error) {
        Libc.check(-error);
    }

    /** Descriptors go by way of spare numbers, as a script's number may be the JVM's number of another file. */
    private static void addActions(long actions, SpawnRequest request) {
        require(Libc.POSIX_SPAWN_FILE_ACTIONS_ADDFCHDIR_NP.call(actions, request.directory()));
        Map<Integer, Integer> descriptors = request.descriptors();
        Map<Integer, Integer> spares = new HashMap<>();
        int spare = 0;
        int end = 0;
        for (Map.Entry<Integer, Integer> entry : descriptors.entrySet()) {
            while (descriptors.containsKey(spare) || descriptors.containsValue(spare)) {
                spare++;
            }
            require(Libc.POSIX_SPAWN_FILE_ACTIONS_ADDDUP2.call(actions, entry.getValue(), spare));
            spares.put(entry.getKey(), spare++);
            end = Math.max(end, entry.getKey() + 1);
        }
        for (Map.Entry<Integer, Integer> entry : spares.entrySet()) {
            require(Libc.POSIX_SPAWN_FILE_ACTIONS_ADDDUP2.call(actions, entry.getValue(), entry.getKey()));
        }
        for (int fd = 0; fd < end; fd++) {
            if (!descriptors.containsKey(fd)) {
                require(Libc.POSIX_SPAWN_FILE_ACTIONS_ADDCLOSE.call(actions, fd));
            }
        }
        require(Libc.POSIX_SPAWN_FILE_ACTIONS_ADDCLOSEFROM_NP.call(actions, end));
    }

    private static long attributes(Arena arena, Launch launch) {
        long attributes = arena.allocate(OPAQUE_BYTES, Long.BYTES).address();
        long signals = arena.allocate(SIGSET_BYTES, Long.BYTES).address();
        Libc.POSIX_SPAWNATTR_INIT.call(attributes);
        Libc.POSIX_SPAWNATTR_SETSIGMASK.call(attributes, signals);
        Memory.write(signals, Memory.newStruct(Long.BYTES).putLong(~launch.ignoredSignals()));
        Libc.POSIX_SPAWNATTR_SETSIGDEFAULT.call(attributes, signals);
        boolean ownGroup = launch.processGroup() != Launch.SHELL_GROUP;
        Libc.POSIX_SPAWNATTR_SETPGROUP.call(attributes, ownGroup ? launch.processGroup() : 0);
        Libc.POSIX_SPAWNATTR_SETFLAGS.call(attributes, SETSIGDEF | SETSIGMASK | (ownGroup ? SETPGROUP : 0));
        return attributes;
    }

    private static long strings(Arena arena, List<String> strings) {
        ByteBuffer pointers = Memory.newStruct((strings.size() + 1) * Long.BYTES);
        long size = pointers.capacity();
        for (String string : strings) {
            size += string.length() + 1;
        }
        long table = arena.allocate(size, Long.BYTES).address();
        long next = table + pointers.capacity();
        for (String string : strings) {
            pointers.putLong(Memory.writeString(next, string));
            next += string.length() + 1;
        }
        return Memory.write(table, pointers);
    }
}
