package org.trufflebash.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** As much of a Debug Adapter Protocol client as a test needs. */
final class DapClient implements AutoCloseable {
    private final Socket socket;
    private final InputStream in;
    private final List<JsonObject> unread = new ArrayList<>();
    private int sequence;

    DapClient(int port) throws IOException, InterruptedException {
        socket = connect(port);
        socket.setSoTimeout(20_000);
        in = new BufferedInputStream(socket.getInputStream());
    }

    /** The server starts with its engine, on another thread. */
    private static Socket connect(int port) throws IOException, InterruptedException {
        while (true) {
            try {
                return new Socket("127.0.0.1", port);
            } catch (ConnectException notYet) {
                Thread.sleep(50);
            }
        }
    }

    /** Sends a request and returns the body of its response. */
    JsonObject request(String command, Map<String, ?> arguments) throws IOException {
        int number = ++sequence;
        byte[] body = new Gson()
                .toJson(Map.of("seq", number, "type", "request", "command", command, "arguments", arguments))
                .getBytes(UTF_8);
        socket.getOutputStream().write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
        socket.getOutputStream().write(body);
        JsonObject response = await("request_seq", Integer.toString(number));
        assertTrue(response.get("success").getAsBoolean(), response::toString);
        return response.get("body") instanceof JsonObject result ? result : new JsonObject();
    }

    /** Waits for an event and returns its body. */
    JsonObject event(String name) throws IOException {
        return await("event", name).getAsJsonObject("body");
    }

    private JsonObject await(String key, String value) throws IOException {
        for (int i = 0; ; i++) {
            if (i == unread.size()) {
                unread.add(read());
            }
            if (unread.get(i).has(key) && unread.get(i).get(key).getAsString().equals(value)) {
                return unread.remove(i);
            }
        }
    }

    private JsonObject read() throws IOException {
        StringBuilder header = new StringBuilder();
        while (header.indexOf("\r\n\r\n") < 0) {
            int next = in.read();
            if (next < 0) {
                throw new IOException("the server has gone, leaving " + unread);
            }
            header.append((char) next);
        }
        int length = Integer.parseInt(header.toString().replaceAll("\\D", ""));
        return JsonParser.parseString(new String(in.readNBytes(length), UTF_8)).getAsJsonObject();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
