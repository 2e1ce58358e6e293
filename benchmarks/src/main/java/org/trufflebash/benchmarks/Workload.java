package org.trufflebash.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A script from the {@code workloads} folder in a setting. Its name is {@code script} or {@code script/setting}. */
record Workload(String name) {
    private static final String SCRIPTS =
            "arithmetic arithmetic-posix arithmetic-declare arithmetic-let arrays calls namerefs"
                    + " scan scan-unicode expansions associative regex substitution pipeline files external"
                    + " eval dynamic-call indirect printf-v here-string whole-array shift sequence";

    static List<Workload> all() {
        List<Workload> all = new ArrayList<>();
        for (String script : SCRIPTS.split(" ", -1)) {
            all.add(new Workload(script));
        }
        for (Setting setting : Setting.values()) {
            if (setting != Setting.PLAIN) {
                all.add(new Workload("arithmetic-posix/" + setting.name().toLowerCase(Locale.ROOT)));
            }
        }
        return all;
    }

    String text() throws IOException {
        String[] parts = name.split("/", -1);
        Setting setting = parts.length == 1 ? Setting.PLAIN : Setting.valueOf(parts[1].toUpperCase(Locale.ROOT));
        try (InputStream script = Workload.class.getResourceAsStream("/workloads/" + parts[0] + ".sh")) {
            if (script == null) {
                throw new IOException("no workload " + name);
            }
            return setting.around(new String(script.readAllBytes(), StandardCharsets.UTF_8));
        }
    }
}
