package org.trufflebash.os;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.CompletableFuture;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.io.IOAccess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code /dev/tcp} and {@code /dev/udp} on both back ends, against loopback servers of the test's own. */
class SocketTest {
    private static final InetAddress LOOPBACK = InetAddress.ofLiteral("127.0.0.1");

    private static Context.Builder context(boolean libc) {
        return libc
                ? Scripts.sandbox().allowAllAccess(true)
                : Scripts.sandbox()
                        .allowIO(IOAccess.newBuilder()
                                .allowHostSocketAccess(true)
                                .build());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void talksOverTcp(boolean libc) throws IOException {
        try (ServerSocket server = new ServerSocket(0, 1, LOOPBACK)) {
            CompletableFuture<Void> echo = CompletableFuture.runAsync(() -> echoOnce(server));
            String script = "exec 3<>/dev/tcp/127.0.0.1/" + server.getLocalPort()
                    + "; echo ping >&3; read -r -u 3 reply; echo $reply; read -r -u 3 || echo closed";
            assertEquals("ping\nclosed\n", Scripts.run(context(libc), script));
            echo.join();
        }
    }

    private static void echoOnce(ServerSocket server) {
        try (Socket client = server.accept()) {
            client.getOutputStream().write(client.getInputStream().readNBytes("ping\n".length()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void sendsDatagrams(boolean libc) throws IOException {
        try (DatagramSocket server = new DatagramSocket(0, LOOPBACK)) {
            assertEquals("", Scripts.run(context(libc), "echo metric >/dev/udp/127.0.0.1/" + server.getLocalPort()));
            DatagramPacket packet = new DatagramPacket(new byte[64], 64);
            server.receive(packet);
            assertEquals("metric\n", new String(packet.getData(), 0, packet.getLength(), UTF_8));
        }
    }

    @Test
    void sandboxOpensNoSocket() throws IOException {
        try (ServerSocket server = new ServerSocket(0, 1, LOOPBACK)) {
            String path = "/dev/tcp/127.0.0.1/" + server.getLocalPort();
            assertEquals(
                    "bash: line 1: connect: Permission denied\nbash: line 1: " + path + ": Permission denied\n",
                    Scripts.run(Scripts.sandbox(), ": <" + path));
        }
    }
}
