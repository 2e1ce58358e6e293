package org.trufflebash.state.option;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.trufflebash.syntax.ParserOptions;

/** A shell's option settings. They are immutable, so a subshell shares them and {@code local -} saves them. */
public record Options(long set, long shopt, int compatibility) {
    /** The compatibility level of bash 5.2 itself. */
    public static final int CURRENT_LEVEL = ParserOptions.CURRENT_LEVEL;

    public static Options defaults() {
        Options options = new Options(0, 0, CURRENT_LEVEL);
        for (Option option : List.of(
                Option.BRACEEXPAND,
                Option.HASHALL,
                Option.SET_INTERACTIVE_COMMENTS,
                Option.CHECKWINSIZE,
                Option.CMDHIST,
                Option.COMPLETE_FULLQUOTE,
                Option.EXTQUOTE,
                Option.FORCE_FIGNORE,
                Option.GLOBASCIIRANGES,
                Option.GLOBSKIPDOTS,
                Option.HOSTCOMPLETE,
                Option.INTERACTIVE_COMMENTS,
                Option.PATSUB_REPLACEMENT,
                Option.PROGCOMP,
                Option.PROMPTVARS,
                Option.SOURCEPATH)) {
            options = options.with(option, true);
        }
        return options;
    }

    public boolean isOn(Option option) {
        return ((option.group() == Option.Group.SHOPT ? shopt : set) & option.mask()) != 0;
    }

    /** Tells whether {@code BASH_COMPAT} asks for the behaviour of the given version, such as 43, or an older one. */
    public boolean isCompatibleWith(int level) {
        return compatibility <= level;
    }

    /** Changes one flag and nothing else; {@link Shell#setOption} also applies its effects. */
    public Options with(Option option, boolean on) {
        if (isOn(option) == on) {
            return this;
        }
        option.feature().noteUse();
        return option.group() == Option.Group.SHOPT
                ? new Options(set, shopt ^ option.mask(), compatibility)
                : new Options(set ^ option.mask(), shopt, compatibility);
    }

    /** Sets the compatibility level, and the one {@code compat} option that stands for it. */
    public Options withCompatibility(int level) {
        Options options = new Options(set, shopt, level);
        for (Option option : EnumSet.range(Option.COMPAT31, Option.COMPAT44)) {
            options = options.with(option, levelOf(option) == level);
        }
        return options;
    }

    static int levelOf(Option compat) {
        return Integer.parseInt(compat.label().substring("compat".length()));
    }

    /** Returns the value of {@code $-}. */
    @TruffleBoundary
    public String letters() {
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < Option.LETTERS.length(); i++) {
            Option option = Option.ofLetter(Option.LETTERS.charAt(i));
            if (option != null && isOn(option)) {
                letters.append(Option.LETTERS.charAt(i));
            }
        }
        return letters.toString();
    }

    /** Returns the value of {@code SHELLOPTS} or {@code BASHOPTS}. */
    public String list(Option.Group group) {
        List<String> labels = new ArrayList<>();
        for (Option option : Option.in(group)) {
            if (isOn(option)) {
                labels.add(option.label());
            }
        }
        return String.join(":", labels);
    }
}
