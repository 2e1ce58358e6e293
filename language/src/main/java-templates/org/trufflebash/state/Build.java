package org.trufflebash.state;

/** What Maven knows about this build. */
final class Build {
    static final String VERSION = "${project.version}";

    private Build() {}
}
