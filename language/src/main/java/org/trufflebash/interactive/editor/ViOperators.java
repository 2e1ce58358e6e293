package org.trufflebash.interactive.editor;

import org.jspecify.annotations.Nullable;
import org.trufflebash.interactive.keymap.KeyBinding;
import org.trufflebash.interactive.keymap.Keymap;
import org.trufflebash.text.Text;

/** Finds the text that {@code c}, {@code d} and {@code y} work on, by reading a motion and making it. */
final class ViOperators {
    private static final String MOTIONS = " hl^$0ftFT;,%wbeWBE|`";

    /** These motions leave out the character at the far end. */
    private static final String EXCLUSIVE = " l|h^0bBFT`wW";

    /** A stretch of the line. */
    record Range(int start, int end) {}

    private final Editor editor;
    private final Line line;
    private char lastMotion;

    ViOperators(Editor editor) {
        this.editor = editor;
        this.line = editor.line();
    }

    /** Returns null if the motion is none or goes nowhere. A change that is repeated takes the motion that it had. */
    @Nullable
    Range read(char operator, boolean repeating) {
        char motion = Character.isUpperCase(operator) ? '$' : repeating ? lastMotion : readMotion();
        if (motion != operator && MOTIONS.indexOf(motion) < 0) {
            editor.display().ding();
            return null;
        }
        lastMotion = motion;
        return rangeOf(operator, motion);
    }

    /** A count after the operator multiplies the one before it. */
    private char readMotion() {
        char key = editor.keyboard().require();
        if (key == '0' || !Text.isDigit(key)) {
            return key;
        }
        Argument argument = editor.argument();
        int before = argument.value();
        argument.reset();
        argument.accept(key);
        key = ControlFunctions.readArgument(editor);
        argument.set(Math.clamp((long) before * argument.value(), -Short.MAX_VALUE, Short.MAX_VALUE));
        return key;
    }

    @Nullable
    Range rangeOf(char operator, char motion) {
        int origin = line.point();
        line.setMark(origin);
        if (motion == operator) {
            return new Range(0, line.end());
        }
        int target = targetOf(motion);
        boolean changes = Character.toLowerCase(operator) == 'c';
        if (target == origin && !changes) {
            return null;
        }
        if (target < origin) {
            return new Range(target, motion == '%' && target < origin ? line.next(origin) : origin);
        }
        if (changes && Character.toLowerCase(motion) == 'w' && line.isBlank(origin)) {
            target = target > line.next(origin) && target < line.end() ? line.previous(target) : target;
        } else if (changes && Character.toLowerCase(motion) == 'w') {
            while (target > origin && target < line.end() && line.isBlank(target - 1)) {
                target--;
            }
        }
        return new Range(origin, EXCLUSIVE.indexOf(motion) >= 0 ? target : line.next(target));
    }

    /** A blank after the line lets a motion reach past the last character. */
    private int targetOf(char motion) {
        String text = line.text();
        int origin = line.point();
        line.load(text + " ", line.lastEdit());
        try {
            KeyBinding binding = editor.sequences().find(Keymap.VI_COMMAND, String.valueOf(motion));
            if (binding != null && binding.kind() == KeyBinding.Kind.FUNCTION) {
                editor.call(binding.text(), editor.argument().value(), motion);
            }
            return Math.min(line.point(), text.length());
        } finally {
            line.load(text, line.lastEdit());
            line.setPoint(origin);
        }
    }
}
