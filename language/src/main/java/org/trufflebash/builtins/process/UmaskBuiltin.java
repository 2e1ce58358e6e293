package org.trufflebash.builtins.process;

import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.os.process.FileView;
import org.trufflebash.text.Text;

/** {@code umask}: shows or sets the permissions that new files are denied. */
public final class UmaskBuiltin extends Builtin {
    private static final String CLASSES = "ugo";
    private static final String PERMISSIONS = "rwx";
    private static final int ALL = 0x1FF;
    private static final int OWNER = 0x1C0;
    private static final int READ_FOR_ALL = 0x124;
    private static final int LARGEST_MODE = 0xFFF;

    public UmaskBuiltin() {
        super("umask", "pS", "umask [-p] [-S] [mode]");
    }

    @Override
    protected int run(Invocation call) {
        FileView files = call.shell().process().files();
        if (call.count() > 0) {
            String mode = call.operand(0);
            boolean numeric = !mode.isEmpty() && Text.isDigit(mode.charAt(0));
            files.setUmask(ALL & (numeric ? parseOctal(call, mode) : ~parseSymbolic(call, mode, ~files.umask())));
            if (call.has('S')) {
                call.println(symbolic(files.umask()));
            }
            return 0;
        }
        String octal = Integer.toOctalString(LARGEST_MODE + 1 + files.umask()).substring(1);
        String prefix = !call.has('p') ? "" : call.has('S') ? "umask -S " : "umask ";
        call.println(prefix + (call.has('S') ? symbolic(files.umask()) : octal));
        return 0;
    }

    private static int parseOctal(Invocation call, String mode) {
        int value = 0;
        for (int i = 0; i < mode.length(); i++) {
            int digit = Character.digit(mode.charAt(i), 8);
            value = 8 * value + digit;
            if (digit < 0 || value > LARGEST_MODE) {
                throw call.failure(mode + ": octal number out of range");
            }
        }
        return value;
    }

    /** Applies clauses such as {@code ug+r,o=} to the permissions that are allowed. */
    private static int parseSymbolic(Invocation call, String mode, int current) {
        int allowed = current;
        String[] clauses = mode.split(",", -1);
        for (int i = 0; i < clauses.length; i++) {
            String clause = clauses[i];
            int who = 0;
            int at = 0;
            for (; at < clause.length() && "ugoa".indexOf(clause.charAt(at)) >= 0; at++) {
                who |= clause.charAt(at) == 'a' ? ALL : OWNER >> (3 * CLASSES.indexOf(clause.charAt(at)));
            }
            who = who == 0 ? ALL : who;
            char operator = at < clause.length() ? clause.charAt(at) : i == clauses.length - 1 ? '\0' : ',';
            if ("+-=".indexOf(operator) < 0) {
                throw call.failure("`" + operator + "': invalid symbolic mode operator");
            }
            int bits = who & parsePermissions(call, clause.substring(at + 1));
            allowed = operator == '-' ? allowed & ~bits : operator == '+' ? allowed | bits : (allowed & ~who) | bits;
        }
        return allowed;
    }

    private static int parsePermissions(Invocation call, String letters) {
        int bits = 0;
        for (int i = 0; i < letters.length(); i++) {
            int index = PERMISSIONS.indexOf(letters.charAt(i));
            if (index < 0) {
                throw call.failure("`" + letters.charAt(i) + "': invalid symbolic mode character");
            }
            bits |= READ_FOR_ALL >> index;
        }
        return bits;
    }

    private static String symbolic(int umask) {
        StringBuilder text = new StringBuilder();
        for (int who = 0; who < CLASSES.length(); who++) {
            text.append(who == 0 ? "" : ",").append(CLASSES.charAt(who)).append('=');
            for (int what = 0; what < PERMISSIONS.length(); what++) {
                if ((umask & (OWNER >> (3 * who)) & (READ_FOR_ALL >> what)) == 0) {
                    text.append(PERMISSIONS.charAt(what));
                }
            }
        }
        return text.toString();
    }
}
