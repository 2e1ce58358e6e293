package org.trufflebash.time;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trufflebash.os.OsException;
import org.trufflebash.os.file.FileStatus;
import org.trufflebash.os.process.FileView;
import org.trufflebash.state.Facet;
import org.trufflebash.state.Shell;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Variable;

/** Formats times in a shell's time zone, which it loads again only when {@code TZ} has changed. */
public final class TimeFormat implements Facet {
    private static final String SYSTEM_ZONE = "/etc/localtime";
    private static final String DATABASE = "/usr/share/zoneinfo";

    /** About a billion years. Like bash, this takes a time that it cannot break down for the epoch. */
    private static final long FARTHEST_SECOND = 31_000_000_000_000_000L;

    private @Nullable String zoneName;
    private Zone zone = new RuleZone("UTC");

    private TimeFormat() {}

    /** Does what {@code strftime} does. */
    @TruffleBoundary
    public static String format(Shell shell, String format, long epochSecond) {
        Zone zone = shell.facets().get(TimeFormat.class, TimeFormat::new).zone(shell);
        boolean representable = epochSecond >= -FARTHEST_SECOND && epochSecond <= FARTHEST_SECOND;
        return new Strftime(
                        representable ? epochSecond : 0, zone, shell.locale().time())
                .format(format);
    }

    private Zone zone(Shell shell) {
        String name = Objects.requireNonNullElse(exported(shell, "TZ"), SYSTEM_ZONE);
        if (!name.equals(zoneName)) {
            zoneName = name;
            zone = load(shell, name.startsWith(":") ? name.substring(1) : name);
        }
        return zone;
    }

    private static Zone load(Shell shell, String name) {
        String database = Objects.requireNonNullElse(exported(shell, "TZDIR"), DATABASE);
        Zone found = read(shell.process().files(), name.startsWith("/") ? name : database + "/" + name);
        return found != null ? found : new RuleZone(name.isEmpty() || name.equals(SYSTEM_ZONE) ? "UTC" : name);
    }

    private static @Nullable Zone read(FileView files, String path) {
        FileStatus status = files.stat(path);
        try {
            return status != null && status.isRegular() ? FileZone.parse(files.read(path)) : null;
        } catch (OsException unreadable) {
            return null;
        }
    }

    /** The C library sees only the environment, so a {@code TZ} that is not exported has no effect. */
    private static @Nullable String exported(Shell shell, String name) {
        Variable variable = shell.variables().find(name);
        return variable != null && variable.has(Attribute.EXPORT)
                ? shell.variables().get(name)
                : null;
    }

    @Override
    public Facet forSubshell() {
        TimeFormat copy = new TimeFormat();
        copy.zoneName = zoneName;
        copy.zone = zone;
        return copy;
    }
}
