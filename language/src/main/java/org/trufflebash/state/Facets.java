package org.trufflebash.state;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.option.Option;

/** The {@link Facet}s that a shell has used so far. */
public final class Facets {
    private static final Facet[] NONE = {};

    private Facet[] facets = NONE;

    /** Returns the facet of the given class, if the shell has one. */
    @TruffleBoundary
    public <T extends Facet> @Nullable T find(Class<T> type) {
        for (Facet facet : facets) {
            if (type.isInstance(facet)) {
                return type.cast(facet);
            }
        }
        return null;
    }

    /** Returns the facet of the given class, making it if need be. */
    @TruffleBoundary
    public <T extends Facet> T get(Class<T> type, Supplier<T> factory) {
        T facet = find(type);
        if (facet == null) {
            facet = factory.get();
            add(facet);
        }
        return facet;
    }

    Facets forSubshell() {
        Facets inherited = new Facets();
        for (Facet facet : facets) {
            Facet heir = facet.forSubshell();
            if (heir != null) {
                inherited.add(heir);
            }
        }
        return inherited;
    }

    public void variableChanged(Shell shell, String name) {
        for (Facet facet : facets) {
            facet.variableChanged(shell, name);
        }
    }

    public void optionChanged(Shell shell, Option option) {
        for (Facet facet : facets) {
            facet.optionChanged(shell, option);
        }
    }

    private void add(Facet facet) {
        // Until C2 has compiled it, Arrays.copyOf makes a typed array through the JVM's native interface.
        Facet[] more = new Facet[facets.length + 1];
        System.arraycopy(facets, 0, more, 0, facets.length);
        more[facets.length] = facet;
        facets = more;
    }
}
