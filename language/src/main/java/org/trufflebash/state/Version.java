package org.trufflebash.state;

/** What the shell says that it is, and what it runs on. */
public final class Version {
    /** The version of bash whose behaviour this shell has. */
    public static final String BASH = "5.2.15(1)-release";

    public static final String TRUFFLE_BASH = Build.VERSION;
    public static final String HOST_TYPE = hostType();
    public static final String MACHINE_TYPE = HOST_TYPE + "-pc-linux-gnu";

    private Version() {}

    private static String hostType() {
        String architecture = System.getProperty("os.arch");
        return architecture.equals("amd64") ? "x86_64" : architecture;
    }
}
