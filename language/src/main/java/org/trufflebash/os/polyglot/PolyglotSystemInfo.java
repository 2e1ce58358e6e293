package org.trufflebash.os.polyglot;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.CpuTimes;
import org.trufflebash.os.backend.InstalledLocale;
import org.trufflebash.os.backend.SystemInfo;
import org.trufflebash.os.backend.User;
import org.trufflebash.text.Text;

/** What the host's files say about the machine and its users, if the script may read them. */
final class PolyglotSystemInfo implements SystemInfo {
    private static final int USER_FIELDS = 7;

    private final PolyglotDirectory root;

    PolyglotSystemInfo(PolyglotDirectory root) {
        this.root = root;
    }

    private List<String> lines(String path) {
        return HostCall.orElse(() -> Text.fromBytes(root.file(path).readAllBytes()), "")
                .lines()
                .toList();
    }

    @Override
    public String hostName() {
        List<String> lines = lines("/etc/hostname");
        return lines.isEmpty() ? "localhost" : lines.getFirst();
    }

    /** Takes any locale whose name says UTF-8 for {@code C.UTF-8}. */
    @Override
    public @Nullable InstalledLocale locale(String name) {
        boolean utf8 = name.toUpperCase(Locale.ROOT).replace("-", "").endsWith(".UTF8");
        return utf8 ? InstalledLocale.Plain.UTF8 : null;
    }

    private List<User> users() {
        List<User> users = new ArrayList<>();
        for (String line : lines("/etc/passwd")) {
            String[] fields = line.split(":", -1);
            if (fields.length == USER_FIELDS && Text.isDigits(fields[2]) && fields[2].length() < 10) {
                users.add(new User(fields[0], Integer.parseInt(fields[2]), fields[5], fields[6]));
            }
        }
        return users;
    }

    private @Nullable User find(Predicate<User> test) {
        for (User user : users()) {
            if (test.test(user)) {
                return user;
            }
        }
        return null;
    }

    @Override
    public @Nullable User userByName(String name) {
        return find(user -> user.name().equals(name));
    }

    @Override
    public @Nullable User userById(int uid) {
        return find(user -> user.uid() == uid);
    }

    @Override
    public List<String> userNames() {
        return users().stream().map(User::name).toList();
    }

    @Override
    public List<String> groupNames() {
        return lines("/etc/group").stream().map(line -> line.split(":", 2)[0]).toList();
    }

    @Override
    public CpuTimes ownTimes() {
        return CpuTimes.ZERO;
    }
}
