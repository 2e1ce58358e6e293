package org.trufflebash.benchmarks;

/** Surroundings that should not change the speed of a loop. */
enum Setting {
    PLAIN("%s"),
    STRICT("set -euo pipefail\n%s"),
    TRAPS("trap : EXIT ERR\n%s"),
    FUNCTION("main() {\n%s}\nmain\n"),
    SOURCED("cat > library <<'END'\n%sEND\n. ./library\n"),
    SUBSHELL("(\n%s)\n"),
    STAGE(": | {\n%s}\n");

    private final String template;

    Setting(String template) {
        this.template = template;
    }

    String around(String script) {
        return template.replace("%s", script);
    }
}
