package org.trufflebash.state;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The directories that {@code pushd} saved, the latest first. The working directory is not among them. */
public final class DirectoryStack implements Facet {
    private final List<String> saved = new ArrayList<>();

    public static DirectoryStack of(Shell shell) {
        return shell.facets().get(DirectoryStack.class, DirectoryStack::new);
    }

    /** Returns the list itself, for reading and changing. */
    public List<String> saved() {
        return saved;
    }

    /** Returns what {@code dirs} lists: the working directory, then the saved ones. */
    public static List<String> listing(Shell shell) {

        List<String> listing = new ArrayList<>();
        listing.add(shell.variables().get("PWD", shell.directory()));
        listing.addAll(of(shell).saved);
        return listing;
    }

    @Override
    public @Nullable Facet forSubshell() {
        if (saved.isEmpty()) {
            return null;
        }
        DirectoryStack copy = new DirectoryStack();
        copy.saved.addAll(saved);
        return copy;
    }
}
