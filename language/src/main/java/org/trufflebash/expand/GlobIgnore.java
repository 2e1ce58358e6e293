package org.trufflebash.expand;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.pattern.Glob;
import org.trufflebash.state.Facet;
import org.trufflebash.state.Shell;
import org.trufflebash.text.Encoding;

/** The patterns of {@code GLOBIGNORE}, in which only a slash matches a slash. */
public final class GlobIgnore {
    /** A pattern by components. A final star reaches across slashes all the same: {@code a*} ignores {@code a/b}. */
    private record Pattern(List<Glob> components, boolean openEnded) {
        boolean matches(String[] names) {
            boolean matching = openEnded ? names.length >= components.size() : names.length == components.size();
            for (int i = 0; matching && i < components.size(); i++) {
                matching = components.get(i).matches(names[i]);
            }
            return matching;
        }
    }

    private final List<Pattern> patterns = new ArrayList<>();

    private GlobIgnore(String list, int flags, Encoding encoding) {
        boolean extglob = (flags & Glob.EXTGLOB) != 0;
        for (String pattern : PathnamePatterns.alternatives(list, extglob)) {
            List<Glob> globs = new ArrayList<>();
            for (String component : PathnamePatterns.components(pattern, extglob)) {
                globs.add(Glob.compile(component, flags, encoding));
            }
            patterns.add(new Pattern(globs, pattern.endsWith("*") && !pattern.endsWith("\\*")));
        }
    }

    /** Keeps a {@code GLOBIGNORE} from the environment without effect until the script assigns to it. */
    public static void distrustInheritedPatterns(Shell shell) {
        if (shell.variables().get("GLOBIGNORE") != null) {
            shell.facets().get(Inherited.class, Inherited::new);
        }
    }

    /** Removes the paths that the shell ignores; {@code flags} are those of {@link Glob}. */
    static void filter(Shell shell, List<String> paths, int flags) {
        String list = shell.variables().get("GLOBIGNORE", "");
        Inherited inherited = shell.facets().find(Inherited.class);
        if (!list.isEmpty() && (inherited == null || inherited.replaced)) {
            paths.removeIf(new GlobIgnore(list, flags, shell.encoding())::ignores);
        }
    }

    private boolean ignores(String path) {
        String[] names = path.split("/", -1);
        String last = names[names.length - 1];
        return last.equals(".") || last.equals("..") || patterns.stream().anyMatch(pattern -> pattern.matches(names));
    }

    /** Marks a shell that started with a {@code GLOBIGNORE}. */
    private static final class Inherited implements Facet {
        private boolean replaced;

        @Override
        public void variableChanged(Shell shell, String name) {
            replaced |= name.equals("GLOBIGNORE");
        }

        @Override
        public @Nullable Facet forSubshell() {
            return replaced ? null : new Inherited();
        }
    }
}
