package org.trufflebash.launcher.tools;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graalvm.polyglot.Engine;
import org.jspecify.annotations.Nullable;
import org.trufflebash.text.Text;

/** Stands between a debugger and Truffle's DAP server, to send the {@code exited} event that the server never does. */
final class DapRelay implements Tool {
    private static final int DEFAULT_PORT = 4711;
    private static final Duration LAST_WORDS = Duration.ofSeconds(5);
    private static final Pattern TERMINATED = Pattern.compile("\"event\" ?: ?\"terminated\"");
    private static final Pattern SEQUENCE = Pattern.compile("\"seq\" ?: ?(\\d+)");

    private final String address;
    private volatile @Nullable Integer status;
    private volatile @Nullable Thread answers;

    /** Takes the value of {@code --dap}: a port, a host, both, or {@code true}. */
    DapRelay(String address) {
        this.address = address;
    }

    @Override
    public void configure(Engine.Builder builder) throws IOException {
        ServerSocket listener = listen();
        InetAddress loopback = InetAddress.getLoopbackAddress();
        int inner;
        try (ServerSocket free = new ServerSocket(0, 1, loopback)) {
            inner = free.getLocalPort();
        }
        builder.option("dap", Integer.toString(inner));
        builder.out(new Announcement(":" + inner, listener));
        Thread.ofPlatform()
                .daemon()
                .name("bash-dap")
                .start(() -> relay(listener, new InetSocketAddress(loopback, inner)));
    }

    private ServerSocket listen() throws IOException {
        Matcher parts = Pattern.compile("true|(?:([^:]*):)?(\\d{1,5})|([^:]*)").matcher(address);
        if (!parts.matches()) {
            throw new IOException("--dap: " + address + ": not a host and port");
        }
        String host = parts.group(parts.group(1) != null ? 1 : 3);
        int port = parts.group(2) == null ? DEFAULT_PORT : Integer.parseInt(parts.group(2));
        try {
            return new ServerSocket(
                    port,
                    1,
                    host == null || host.isEmpty() ? InetAddress.getLoopbackAddress() : InetAddress.getByName(host));
        } catch (IOException e) {
            throw new IOException("--dap: cannot listen on port " + port + ": " + e.getMessage(), e);
        }
    }

    private void relay(ServerSocket listener, InetSocketAddress inner) {
        try (listener;
                Socket debugger = listener.accept();
                Socket server = connect(inner)) {
            debugger.setTcpNoDelay(true);
            server.setTcpNoDelay(true);
            answers = Thread.currentThread();
            Thread.ofPlatform().daemon().name("bash-dap").start(() -> forward(debugger, server));
            InputStream in = new BufferedInputStream(server.getInputStream());
            for (String message = read(in); message != null; message = read(in)) {
                Integer code = status;
                Matcher sequence = SEQUENCE.matcher(message);
                if (code != null && TERMINATED.matcher(message).find() && sequence.find()) {
                    long number = Long.parseLong(sequence.group(1));
                    write(
                            debugger,
                            "{\"seq\":" + number + ",\"type\":\"event\",\"event\":\"exited\",\"body\":{\"exitCode\":"
                                    + code + "}}");
                    write(debugger, sequence.replaceFirst("\"seq\":" + (number + 1)));
                    return;
                }
                write(debugger, message);
            }
        } catch (IOException gone) {
            // Either side may leave at any time, and the other then sees its connection close.
        }
    }

    /** A quick debugger can be here before the server has started. */
    private static Socket connect(InetSocketAddress server) throws IOException {
        while (true) {
            try {
                return new Socket(server.getAddress(), server.getPort());
            } catch (ConnectException notYet) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
            }
        }
    }

    private static void forward(Socket debugger, Socket server) {
        try {
            debugger.getInputStream().transferTo(server.getOutputStream());
            server.shutdownOutput();
        } catch (IOException gone) {
            // The thread that reads the server notices too.
        }
    }

    /** Returns the body of a message with one byte in each char, or null at the end. */
    private static @Nullable String read(InputStream in) throws IOException {
        StringBuilder header = new StringBuilder();
        while (header.indexOf("\r\n\r\n") < 0) {
            int next = in.read();
            if (next < 0) {
                return null;
            }
            header.append((char) next);
        }
        return Text.fromBytes(in.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", ""))));
    }

    private static void write(Socket debugger, String body) throws IOException {
        debugger.getOutputStream().write(Text.toBytes("Content-Length: " + body.length() + "\r\n\r\n" + body));
    }

    @Override
    public void exited(int code) {
        status = code;
    }

    @Override
    public void finish() {
        Thread thread = answers;
        try {
            if (thread != null) {
                thread.join(LAST_WORDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** The engine's output, in which the server's address becomes the one that debuggers are to use. */
    private static final class Announcement extends OutputStream {
        private final String innerPort;
        private final ServerSocket listener;

        Announcement(String innerPort, ServerSocket listener) {
            this.innerPort = innerPort;
            this.listener = listener;
        }

        @Override
        public void write(int value) {
            System.out.write(value);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            String outer =
                    Matcher.quoteReplacement(listener.getLocalSocketAddress().toString());
            System.out.write(Text.toBytes(
                    Text.fromBytes(bytes, offset, length).replaceFirst("\\S*" + innerPort + "\\b", outer)));
        }

        @Override
        public void flush() {
            System.out.flush();
        }
    }
}
