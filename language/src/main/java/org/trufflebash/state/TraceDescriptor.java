package org.trufflebash.state;

/** Where {@code set -x} writes, once {@code BASH_XTRACEFD} has named a descriptor. */
public final class TraceDescriptor implements Facet {
    private int descriptor = Shell.STDERR;

    private TraceDescriptor() {}

    public static int of(Shell shell) {
        TraceDescriptor chosen = shell.facets().find(TraceDescriptor.class);
        return chosen == null ? Shell.STDERR : chosen.descriptor;
    }

    public static void set(Shell shell, int descriptor) {
        shell.facets().get(TraceDescriptor.class, TraceDescriptor::new).descriptor = descriptor;
    }

    @Override
    public Facet forSubshell() {
        TraceDescriptor copy = new TraceDescriptor();
        copy.descriptor = descriptor;
        return copy;
    }
}
