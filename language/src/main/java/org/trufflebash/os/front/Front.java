package org.trufflebash.os.front;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.CpuTimes;
import org.trufflebash.os.Errno;
import org.trufflebash.os.Identity;
import org.trufflebash.os.OsException;
import org.trufflebash.os.Signal;
import org.trufflebash.os.WaitStatus;
import org.trufflebash.os.backend.Launch;
import org.trufflebash.os.backend.SignalSink;
import org.trufflebash.os.backend.Startup;
import org.trufflebash.os.front.Request.Kind;
import org.trufflebash.os.libc.Libc;
import org.trufflebash.os.libc.LibcBackend;
import org.trufflebash.os.libc.NativeState;
import org.trufflebash.os.libc.ShellProcess;
import org.trufflebash.os.libc.SpawnRequest;

/**
 * The native process of a shell, or a fork of it that stands in for a subshell. A thread holds this object's lock from
 * its request to the answer.
 */
public final class Front implements ShellProcess {
    private static final int FEW_STAND_INS = 8;

    private final Inheritance inheritance;
    private final FrontGroup fronts;
    private final Front root;
    private final int pid;
    private final Channel channel;
    private final int events;
    private final Holdings holdings;
    private final Map<Integer, Child> children = new ConcurrentHashMap<>();

    /** Whether requests are over: the process was asked to exit, has been replaced, or is dead. */
    private volatile boolean gone;

    /** Whether the process is gone because the shell asked for that. */
    private boolean dismissed;

    /** Whether the process now runs another program, whose signals are not the shell's own. */
    private volatile boolean replaced;

    private record Child(Consumer<WaitStatus> listener, boolean isStandIn) {}

    private Front(Inheritance inheritance, Channel channel) {
        this.inheritance = inheritance;
        this.channel = channel;
        fronts = new FrontGroup();
        root = this;
        pid = inheritance.startup().identity().pid();
        events = inheritance.events();
        holdings = new Holdings(fronts, events, inheritance.order());
    }

    private Front(Front parent, int pid, Channel channel, int events, NativeState state) {
        this.pid = pid;
        this.channel = channel;
        this.events = events;
        inheritance = parent.inheritance;
        fronts = parent.fronts;
        root = parent.root;
        holdings = new Holdings(fronts, events, state);
    }

    /** Takes on the shell whose front is behind a connected socket. The caller closes that after {@link #close}. */
    public static ShellProcess connect(int socket) {
        Channel channel = new Channel(socket);
        Answer answer;
        try {
            answer = channel.send(new Request(Kind.START)) ? channel.receive() : null;
        } catch (OsException refused) {
            // The front shows the innermost cause, which has to name the call.
            throw new IllegalStateException("sendmsg: " + refused.getMessage());
        }
        if (answer == null) {
            throw new OsException(Errno.EPIPE);
        }
        return new Front(Inheritance.read(answer), channel);
    }

    @Override
    public int pid() {
        return pid;
    }

    @Override
    public Startup startup() {
        return inheritance.startup();
    }

    @Override
    public Map<Integer, Integer> takeDescriptors() {
        return inheritance.descriptors();
    }

    @Override
    public int takeDirectory() {
        return inheritance.directory();
    }

    @Override
    public void listen(SignalSink sink) {
        if (equals(root)) {
            EventReader.watchForStop(events, true);
        }
        try {
            fronts.admit(this, new EventReader(this, events, sink));
        } catch (OsException noThreads) {
            // A stand-in ends when its sockets close.
            hangUp();
            holdings.close();
            throw noThreads;
        }
    }

    private synchronized @Nullable Answer tryAsk(Request request) {
        Answer answer = !gone && channel.send(request) ? channel.receive() : null;
        gone = answer == null;
        return answer;
    }

    private Answer ask(Request request) {
        Answer answer = tryAsk(request);
        if (answer == null) {
            throw new OsException(Errno.ESRCH);
        }
        return answer;
    }

    // The state

    Holdings holdings() {
        return holdings;
    }

    /** Makes a request that starts with a state, and returns the answer, which is no failure. */
    private Answer askInState(Request request) {
        try {
            Answer answer = ask(request);
            Libc.check(answer.fields().getInt(answer.fields().position()));
            return answer;
        } catch (OsException e) {
            holdings.failed(e.errno());
            throw e;
        }
    }

    @Override
    public synchronized void publish(NativeState state) {
        if (!gone) {
            Request request = new Request(Kind.PUBLISH);
            holdings.putState(request, state);
            askInState(request);
        }
    }

    @Override
    public boolean mayHold(int descriptor) {
        return fronts.knows(descriptor);
    }

    @Override
    public void drop(int descriptor, boolean awaited) {
        fronts.drop(descriptor, awaited);
    }

    @Override
    public void retire() {
        holdings.retire();
    }

    @Override
    public void rename(String name) {
        Request request = new Request(Kind.RENAME);
        request.putString(name);
        ask(request).result();
    }

    /** A shell with differing ids has its JVM to itself, so the JVM gives them up with the top-level shell. */
    @Override
    public boolean dropPrivileges() {
        ask(new Request(Kind.DROP_PRIVILEGES)).result();
        if (equals(root)) {
            Identity real = startup().identity();
            Libc.check(Libc.SETRESGID.call(real.gid(), real.gid(), real.gid()));
            Libc.check(Libc.SETRESUID.call(real.uid(), real.uid(), real.uid()));
        }
        return true;
    }

    // Children

    @Override
    public synchronized int spawn(@Nullable NativeState own, SpawnRequest command, Consumer<WaitStatus> listener) {
        Request request = new Request(Kind.SPAWN);
        int directory = holdings.putState(request, Objects.requireNonNull(own));
        request.put(command.launch());
        request.put(command.directory() == own.directory() ? directory : request.pass(command.directory()));
        int envelope = -1;
        int child;
        try {
            if (inheritance.hasRecordLock() && equals(root)) {
                envelope = CommandFiles.putInEnvelope(request, holdings, command.descriptors());
            } else {
                CommandFiles.put(request, holdings, command.descriptors());
            }
            child = askInState(request).result();
        } finally {
            if (envelope >= 0) {
                Libc.CLOSE.call(envelope);
            }
        }
        children.put(child, new Child(listener, false));
        return child;
    }

    @Override
    public synchronized ShellProcess fork(
            NativeState own, int processGroup, boolean foreground, Consumer<WaitStatus> listener) {
        if (fronts.size() > FEW_STAND_INS && 2L * fronts.size() > LibcBackend.descriptorLimit() / 4) {
            // A job can do without a stand-in, but not without its files.
            throw new OsException(Errno.EMFILE);
        }
        Request request = new Request(Kind.FORK);
        holdings.putState(request, own);
        Answer answer = askInState(request.put(processGroup).put(foreground));
        int child = answer.result();
        answer.requireDescriptors(2);
        if (answer.descriptors().getLast() > LibcBackend.descriptorLimit() / 2) {
            // Files, or the stand-ins of other shells, have taken the room. This one ends when its sockets close.
            throw answer.refuseDescriptors();
        }
        Front standIn = new Front(
                this,
                child,
                new Channel(answer.descriptors().getFirst()),
                answer.descriptors().getLast(),
                own);
        children.put(child, new Child(listener, true));
        return standIn;
    }

    void childChanged(int childPid, WaitStatus status) {
        Child child = children.get(childPid);
        if (child == null) {
            // An event about a child can arrive before the answer that gives its pid, so wait until that is recorded.
            synchronized (this) {
                child = children.get(childPid);
            }
        }
        if (child != null) {
            if (status.hasEnded()) {
                children.remove(childPid, child);
            }
            child.listener().accept(status);
        }
    }

    // The end

    @Override
    public boolean canExec() {
        return true;
    }

    @Override
    public synchronized void exec(SpawnRequest command, List<Integer> lent) {
        if (gone) {
            throw new OsException(Errno.ESRCH);
        }
        Launch launch = command.launch();
        Request request = new Request(Kind.EXEC);
        int directory = holdings.putState(
                request, new NativeState(command.descriptors(), command.directory(), launch.umask(), launch.limits()));
        request.put(launch).put(directory).put(fronts.size() > 1);
        CommandFiles.putLent(request, holdings, lent);
        try {
            replaced = true;
            Answer failure = sendExec(request, lent, command.directory()) ? channel.receive() : null;
            if (failure != null) {
                CommandFiles.takeBack(lent, failure.descriptors());
                failure.result();
            }
        } catch (OsException e) {
            replaced = false;
            holdings.failed(e.errno());
            throw e;
        }
        holdings.retire();
        gone = true;
        dismissed = true;
    }

    /** The front starts the program only when it has the whole request, and so after the lent files are closed here. */
    private boolean sendExec(Request request, List<Integer> lent, int placeholder) {
        if (lent.isEmpty()) {
            return channel.send(request);
        }
        channel.send(request, request.size() - 1);
        CommandFiles.vacate(lent, placeholder);
        return channel.sendLastByte(request);
    }

    @Override
    public synchronized void exit(WaitStatus status, boolean jobsRemain) {
        if (!gone) {
            Request request = new Request(Kind.EXIT).put(status.exitStatus());
            channel.send(request.put(status.isKilled() ? status.code() : 0).put(jobsRemain));
        }
        gone = true;
        dismissed = true;
    }

    /** Ends the requests for good, and tells whether the shell had asked the process to go. */
    private synchronized boolean hangUp() {
        gone = true;
        if (!equals(root)) {
            Libc.CLOSE.call(channel.socket());
        }
        return dismissed;
    }

    /** Called once the process has closed its sockets. */
    void ended(SignalSink sink) {
        boolean sudden = !hangUp();
        fronts.remove(this);
        if (sudden) {
            sink.signal(Signal.KILL, false);
        }
        for (Child child : children.values()) {
            // Nobody can learn the end of a command now. A stand-in lives on, and has a socket of its own.
            if (!child.isStandIn()) {
                child.listener().accept(WaitStatus.killed(Signal.KILL));
            }
        }
    }

    @Override
    public synchronized void close() {
        gone = true;
        dismissed = true;
        fronts.close();
    }

    // Signals and the terminal

    @Override
    public void kill(int target, int signal) {
        Libc.check(Libc.KILL.call(target, signal));
    }

    /** The shell's own front sends the signal, so that each stand-in can tell it from those of other processes. */
    @Override
    public void killOwnGroup(int group, int signal) {
        Answer answer = root.tryAsk(new Request(Kind.KILL_GROUP).put(group).put(signal));
        if (answer != null) {
            answer.result();
        } else {
            kill(-group, signal);
        }
    }

    boolean isOwnShell(int sender) {
        return sender == root.pid && !root.replaced;
    }

    @Override
    public void setResting(boolean resting) {
        EventReader.watchForStop(events, !resting);
        if (!resting) {
            // The reader has the new timeout from its next event on.
            tryAsk(new Request(Kind.WAKE_READER));
        }
    }

    @Override
    public void suspend(int signal) {
        tryAsk(new Request(Kind.SUSPEND).put(signal));
    }

    @Override
    public void setProcessGroup(int group) {
        ask(new Request(Kind.SET_GROUP).put(group)).result();
    }

    @Override
    public int foregroundGroup() {
        return askAnyone(new Request(Kind.GET_FOREGROUND)).result();
    }

    @Override
    public void setForegroundGroup(int group) {
        askAnyone(new Request(Kind.SET_FOREGROUND).put(group)).result();
    }

    @Override
    public int openTerminal() {
        Answer answer = askAnyone(new Request(Kind.OPEN_TERMINAL));
        answer.result();
        answer.requireDescriptors(1);
        return answer.descriptors().getFirst();
    }

    /** Jobs can use the terminal after the shell has ended. */
    private Answer askAnyone(Request request) {
        Answer answer = tryAsk(request);
        for (Front member : fronts.members()) {
            if (answer == null) {
                answer = member.tryAsk(request);
            }
        }
        if (answer == null) {
            throw new OsException(Errno.ENXIO);
        }
        return answer;
    }

    @Override
    public CpuTimes childTimes() {
        Answer answer = tryAsk(new Request(Kind.CHILD_TIMES));
        if (answer == null) {
            return CpuTimes.ZERO;
        }
        answer.result();
        return new CpuTimes(answer.fields().getLong(), answer.fields().getLong());
    }
}
