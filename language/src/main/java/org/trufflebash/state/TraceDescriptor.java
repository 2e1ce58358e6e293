package org.trufflebash.state;

/** Where {@code set -x} writes, once {@code BASH_XTRACEFD} has named a descriptor. */
public final class TraceDescriptor implements Facet {
    private static final int NONE = -1;

    private int descriptor = NONE;

    private TraceDescriptor() {}

    public static int of(Shell shell) {
        TraceDescriptor chosen = shell.facets().find(TraceDescriptor.class);
        return chosen == null || chosen.descriptor == NONE ? Shell.STDERR : chosen.descriptor;
    }

    public static void set(Shell shell, int descriptor) {
        shell.facets().get(TraceDescriptor.class, TraceDescriptor::new).descriptor = descriptor;
    }

    /** Goes back to standard error, and closes the descriptor that was named, even if that is standard error itself. */
    public static void release(Shell shell) {
        TraceDescriptor chosen = shell.facets().find(TraceDescriptor.class);
        if (chosen != null && chosen.descriptor != NONE) {
            if (shell.process().isOpen(chosen.descriptor)) {
                shell.process().close(chosen.descriptor);
            }
            chosen.descriptor = NONE;
        }
    }

    @Override
    public Facet forSubshell() {
        TraceDescriptor copy = new TraceDescriptor();
        copy.descriptor = descriptor;
        return copy;
    }
}
