package org.trufflebash.conformance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trufflebash.harness.Invocation;
import org.trufflebash.harness.Outcome;

/** One line of a {@code .jsonl} file: a script, its surroundings, and the result that GNU Bash gave. */
record Case(
        String id,
        @Nullable String script,
        @Nullable List<String> args,
        @Nullable String stdin,
        @Nullable Map<String, String> files,
        @Nullable List<String> executable,
        @Nullable Map<String, String> env,
        String stdout,
        String stderr,
        int status) {

    Case {
        args = args == null ? List.of("../case.sh") : args;
        files = files == null ? Map.of() : files;
        executable = executable == null ? List.of() : executable;
        env = env == null ? Map.of() : env;
    }

    /** Writes the case's files under {@code root}, and tells how to run it there. */
    Invocation layOut(Path root, Duration timeout) throws IOException {
        Path cwd = Files.createDirectory(root.resolve("cwd"));
        Path home = Files.createDirectory(root.resolve("home"));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path path = cwd.resolve(file.getKey()).normalize();
            Files.createDirectories(path.getParent());
            Files.write(path, bytes(file.getValue()));
            if (executable.contains(file.getKey())) {
                Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxr-xr-x"));
            }
        }
        if (script != null) {
            Files.write(root.resolve("case.sh"), bytes(script));
        }
        Map<String, String> environment = new HashMap<>(Map.of("SH", "bash", "LANG", "C.UTF-8", "TZ", "UTC"));
        environment.put("PATH", root + "/bin:/usr/bin:/bin");
        environment.put("HOME", home.toString());
        environment.put("TMP", cwd.toString());
        environment.put("REPO_ROOT", root + "/repo");
        environment.putAll(env);
        return new Invocation(args, environment, cwd, stdin == null ? null : bytes(stdin), false, timeout);
    }

    Outcome expected() {
        return new Outcome(new String(bytes(stdout), ISO_8859_1), new String(bytes(stderr), ISO_8859_1), status);
    }

    /** Encodes as UTF-8, except that a lone surrogate stands for the byte in its low half. */
    private static byte[] bytes(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        text.codePoints().forEach(c -> {
            if (c >= 0xdc80 && c <= 0xdcff) {
                bytes.write(c);
            } else {
                bytes.writeBytes(Character.toString(c).getBytes(UTF_8));
            }
        });
        return bytes.toByteArray();
    }
}
