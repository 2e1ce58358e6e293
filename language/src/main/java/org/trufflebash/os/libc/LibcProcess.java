package org.trufflebash.os.libc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.WaitStatus;
import org.trufflebash.os.backend.Launch;
import org.trufflebash.os.backend.ProcessState;
import org.trufflebash.os.backend.RealProcess;
import org.trufflebash.os.backend.SignalSink;
import org.trufflebash.os.file.OpenFile;

/** Presents a {@link ShellProcess} as a real process, by turning open files into descriptors of the JVM. */
final class LibcProcess implements RealProcess {
    private final LibcBackend backend;
    private final ShellProcess host;

    LibcProcess(LibcBackend backend, ShellProcess host) {
        this.backend = backend;
        this.host = host;
    }

    @Override
    public int pid() {
        return host.pid();
    }

    @Override
    public void listen(SignalSink sink) {
        host.listen(sink);
    }

    @Override
    public int spawn(Launch launch, Consumer<WaitStatus> listener) {
        return host.spawn(null, request(launch), afterCatchingUp(listener));
    }

    @Override
    public int spawn(ProcessState own, Launch launch, Consumer<WaitStatus> listener) {
        // This comes first, as it can give descriptors to pipes that are in the state too.
        SpawnRequest request = request(launch);
        return host.spawn(translate(own), request, afterCatchingUp(listener));
    }

    @Override
    public boolean canExec() {
        return host.canExec();
    }

    @Override
    public void exec(Launch launch, List<OpenFile> unshared) {
        SpawnRequest request = request(launch);
        List<Integer> lent = new ArrayList<>();
        for (OpenFile file : unshared) {
            if (file instanceof NativeFile real && real.mayBeLocked()) {
                lent.add(real.export(backend));
            }
        }
        host.exec(request, lent);
    }

    @Override
    public void publish(ProcessState state) {
        host.publish(translate(state));
    }

    @Override
    public void retire() {
        host.retire();
    }

    @Override
    public void rename(String name) {
        host.rename(name);
    }

    @Override
    public boolean dropPrivileges() {
        return host.dropPrivileges();
    }

    @Override
    public @Nullable RealProcess fork(
            ProcessState own, int processGroup, boolean foreground, Consumer<WaitStatus> listener) {
        ShellProcess child = host.fork(translate(own), processGroup, foreground, afterCatchingUp(listener));
        return child == null ? null : new LibcProcess(backend, child);
    }

    @Override
    public void exit(WaitStatus status) {
        host.exit(status, false);
    }

    @Override
    public void exitBeforeJobs(WaitStatus status) {
        host.exit(status, true);
    }

    private Consumer<WaitStatus> afterCatchingUp(Consumer<WaitStatus> listener) {
        return status -> {
            backend.outdateReadAhead();
            backend.flush();
            listener.accept(status);
        };
    }

    private NativeState translate(ProcessState state) {
        Map<Integer, Integer> descriptors = new HashMap<>();
        for (Map.Entry<Integer, OpenFile> entry : state.files().entrySet()) {
            int descriptor = entry.getValue().descriptor(backend);
            if (descriptor >= 0) {
                descriptors.put(entry.getKey(), descriptor);
            }
        }
        int directory = ((NativeDirectory) state.directory()).descriptor();
        return new NativeState(descriptors, directory, state.umask(), state.limits());
    }

    private SpawnRequest request(Launch launch) {
        backend.outdateReadAhead();
        Map<Integer, Integer> descriptors = new HashMap<>();
        for (Map.Entry<Integer, OpenFile> entry : launch.files().entrySet()) {
            descriptors.put(entry.getKey(), entry.getValue().export(backend));
        }
        return new SpawnRequest(launch, descriptors, ((NativeDirectory) launch.directory()).descriptor());
    }
}
