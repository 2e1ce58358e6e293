package org.trufflebash.differential;

import org.trufflebash.text.Quoting;

/** The kinds of generated script. Each uses only builtins, and ends. */
enum Grammar {
    WORDS,
    SUBSCRIPTS,
    SCOPES,
    TRAPS,
    JOBS;

    String script(long seed) {
        return switch (this) {
            case WORDS -> ScriptGenerator.script(seed);
            case SUBSCRIPTS -> new SubscriptGenerator(seed).script();
            case SCOPES -> new ScopeGenerator(seed).script();
            case TRAPS -> new TrapGenerator(seed).script();
            case JOBS -> new JobGenerator(seed).script();
        };
    }

    /** Returns a command that runs a script in a subshell. An {@code eval} around it would change what traps see. */
    String subshell(long seed) {
        return this == TRAPS ? "(:\n" + script(seed) + "\n)" : "(eval " + Quoting.single(script(seed)) + ")";
    }
}
