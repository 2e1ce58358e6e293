package org.trufflebash.os.libc;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.WaitStatus;
import org.trufflebash.os.backend.Launch;
import org.trufflebash.os.backend.RealProcess;
import org.trufflebash.os.backend.SignalSink;
import org.trufflebash.os.file.OpenFile;

/** Presents a {@link Host} as a real process, by turning open files into descriptors of the JVM. */
final class HostProcess implements RealProcess {
    private final LibcBackend backend;
    private final Host host;

    HostProcess(LibcBackend backend, Host host) {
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
        return host.spawn(request(launch), afterCatchingUp(listener));
    }

    @Override
    public boolean canExec() {
        return host.canExec();
    }

    @Override
    public void exec(Launch launch) {
        host.exec(request(launch));
    }

    @Override
    public @Nullable RealProcess fork(int processGroup, boolean foreground, Consumer<WaitStatus> listener) {
        Host child = host.fork(processGroup, foreground, afterCatchingUp(listener));
        return child == null ? null : new HostProcess(backend, child);
    }

    @Override
    public void exit(WaitStatus status) {
        host.exit(status);
    }

    private Consumer<WaitStatus> afterCatchingUp(Consumer<WaitStatus> listener) {
        return status -> {
            backend.outdateReadAhead();
            backend.flush();
            listener.accept(status);
        };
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
