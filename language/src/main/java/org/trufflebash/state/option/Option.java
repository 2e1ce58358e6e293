package org.trufflebash.state.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Feature;

/** Every option of {@code set} and {@code shopt}, each group in the order that bash lists it. */
public enum Option {
    ALLEXPORT('a'),
    BRACEEXPAND('B'),
    EMACS(' '),
    ERREXIT('e'),
    ERRTRACE('E'),
    FUNCTRACE('T'),
    HASHALL('h'),
    HISTEXPAND('H'),
    HISTORY(' '),
    IGNOREEOF(' '),
    /** The {@code set -o} spelling of {@link #INTERACTIVE_COMMENTS}; the two change together. */
    SET_INTERACTIVE_COMMENTS(Group.SET, ' ', "interactive-comments"),
    KEYWORD('k'),
    MONITOR('m'),
    NOCLOBBER('C'),
    NOEXEC('n'),
    NOGLOB('f'),
    NOLOG(' '),
    NOTIFY('b'),
    NOUNSET('u'),
    ONECMD('t'),
    PHYSICAL('P'),
    PIPEFAIL(' '),
    POSIX(' '),
    PRIVILEGED('p'),
    VERBOSE('v'),
    VI(' '),
    XTRACE('x'),

    INTERACTIVE(Group.INVOCATION, 'i', null),
    RESTRICTED(Group.INVOCATION, 'r', null),
    COMMAND_STRING(Group.INVOCATION, 'c', null),
    READ_STDIN(Group.INVOCATION, 's', null),

    AUTOCD,
    ASSOC_EXPAND_ONCE,
    CDABLE_VARS,
    CDSPELL,
    CHECKHASH,
    CHECKJOBS,
    CHECKWINSIZE,
    CMDHIST,
    COMPAT31,
    COMPAT32,
    COMPAT40,
    COMPAT41,
    COMPAT42,
    COMPAT43,
    COMPAT44,
    COMPLETE_FULLQUOTE,
    DIREXPAND,
    DIRSPELL,
    DOTGLOB,
    EXECFAIL,
    EXPAND_ALIASES,
    EXTDEBUG,
    EXTGLOB,
    EXTQUOTE,
    FAILGLOB,
    FORCE_FIGNORE,
    GLOBASCIIRANGES,
    GLOBSKIPDOTS,
    GLOBSTAR,
    GNU_ERRFMT,
    HISTAPPEND,
    HISTREEDIT,
    HISTVERIFY,
    HOSTCOMPLETE,
    HUPONEXIT,
    INHERIT_ERREXIT,
    INTERACTIVE_COMMENTS,
    LASTPIPE,
    LITHIST,
    LOCALVAR_INHERIT,
    LOCALVAR_UNSET,
    LOGIN_SHELL,
    MAILWARN,
    NO_EMPTY_CMD_COMPLETION,
    NOCASEGLOB,
    NOCASEMATCH,
    NOEXPAND_TRANSLATION,
    NULLGLOB,
    PATSUB_REPLACEMENT,
    PROGCOMP,
    PROGCOMP_ALIAS,
    PROMPTVARS,
    RESTRICTED_SHELL,
    SHIFT_VERBOSE,
    SOURCEPATH,
    VARREDIR_CLOSE,
    XPG_ECHO;

    /** Where an option can be changed. */
    public enum Group {
        SET,
        SHOPT,
        /** Only on the command line, although {@code $-} shows it. */
        INVOCATION
    }

    /** The order of the letters in {@code $-}. */
    static final String LETTERS = "abefhikmnprtuvxBCEHPTcs";

    /** The number of options in front of those of {@code shopt}, which have a word of bits to themselves. */
    private static final int FIRST_SHOPT = 31;

    private static final Option[] ALL = values();
    private static final @Nullable Option[] BY_LETTER = byLetter();

    private final Group group;
    private final char letter;
    private final String label;
    private final long mask;

    @SuppressWarnings("ImmutableEnumChecker") // It only guides the compiler.
    private final Feature feature = new Feature();

    Option() {
        this(Group.SHOPT, ' ', null);
    }

    Option(char letter) {
        this(Group.SET, letter, null);
    }

    @SuppressWarnings("EnumOrdinal")
    Option(Group group, char letter, @Nullable String label) {
        this.group = group;
        this.letter = letter;
        this.label = label != null ? label : name().toLowerCase(Locale.ROOT);
        this.mask = 1L << (group == Group.SHOPT ? ordinal() - FIRST_SHOPT : ordinal());
    }

    public static List<Option> in(Group group) {
        List<Option> options = new ArrayList<>();
        for (Option option : ALL) {
            if (option.group == group) {
                options.add(option);
            }
        }
        return options;
    }

    public static @Nullable Option named(Group group, String label) {
        for (Option option : ALL) {
            if (option.group == group && option.label.equals(label)) {
                return option;
            }
        }
        return null;
    }

    public static @Nullable Option ofLetter(char letter) {
        return letter < BY_LETTER.length ? BY_LETTER[letter] : null;
    }

    private static @Nullable Option[] byLetter() {
        @Nullable Option[] options = new Option['z' + 1];
        for (int i = 0; i < FIRST_SHOPT; i++) {
            if (ALL[i].letter != ' ') {
                options[ALL[i].letter] = ALL[i];
            }
        }
        return options;
    }

    public Group group() {
        return group;
    }

    /** Returns the name that scripts use. */
    public String label() {
        return label;
    }

    public Feature feature() {
        return feature;
    }

    long mask() {
        return mask;
    }
}
