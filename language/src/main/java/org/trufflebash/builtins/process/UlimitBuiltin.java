package org.trufflebash.builtins.process;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.Builtin;
import org.trufflebash.builtins.Invocation;
import org.trufflebash.os.Errno;
import org.trufflebash.os.Limits;
import org.trufflebash.os.OsException;
import org.trufflebash.state.Shell;
import org.trufflebash.state.option.Option;
import org.trufflebash.text.Text;

/** {@code ulimit}: shows or sets resource limits. Each flag may have its own value, so it reads its own arguments. */
public final class UlimitBuiltin extends Builtin {
    private record Request(Resource resource, @Nullable String value) {}

    public UlimitBuiltin() {
        super("ulimit", IRREGULAR, "ulimit [-SHabcdefiklmnpqrstuvxPRT] [limit]");
    }

    @Override
    protected int run(Invocation call) {

        List<Request> requests = new ArrayList<>();
        StringBuilder modes = new StringBuilder();
        int next = 0;
        while (next < call.count() && isFlags(call.operand(next))) {
            if (call.operand(next).equals("--")) {
                next++;
                break;
            }
            next = parse(call, next, modes, requests);
        }
        boolean hard = modes.indexOf("H") >= 0;
        boolean soft = modes.indexOf("S") >= 0;
        if (modes.indexOf("a") >= 0) {
            for (Resource resource : Resource.values()) {
                call.println(resource.heading() + show(call.shell(), resource, hard && !soft));
            }
            return 0;
        }
        Request last = requests.isEmpty() ? new Request(Resource.FILE_SIZE, null) : requests.removeLast();
        requests.add(last.value == null && next < call.count() ? new Request(last.resource, call.operand(next)) : last);
        for (Request request : requests) {
            if (request.value != null) {
                set(call, request.resource, request.value, soft || !hard, hard || !soft);
            } else {
                String heading = requests.size() > 1 ? request.resource.heading() : "";
                call.println(heading + show(call.shell(), request.resource, hard && !soft));
            }
        }
        return 0;
    }

    private static boolean isFlags(String word) {
        return word.length() > 1 && word.startsWith("-");
    }

    /** Reads one word of flags and perhaps a value, and returns the index of the next operand. */
    private static int parse(Invocation call, int index, StringBuilder modes, List<Request> requests) {
        String word = call.operand(index);
        for (int i = 1; i < word.length(); i++) {
            char letter = word.charAt(i);
            Resource resource = Resource.ofLetter(letter);
            if ("SHa".indexOf(letter) >= 0) {
                modes.append(letter);
            } else if (resource == null) {
                throw call.usageError("-" + letter + ": invalid option");
            } else if (i + 1 < word.length()) {
                requests.add(new Request(resource, word.substring(i + 1)));
                break;
            } else {
                boolean hasValue = index + 1 < call.count() && !isFlags(call.operand(index + 1));
                requests.add(new Request(resource, hasValue ? call.operand(index + 1) : null));
                return index + (hasValue ? 2 : 1);
            }
        }
        return index + 1;
    }

    private static String show(Shell shell, Resource resource, boolean hard) {
        long limit = resource.limit(shell.process().limits(), hard);
        return limit == Limits.UNLIMITED
                ? "unlimited"
                : Long.toUnsignedString(Long.divideUnsigned(limit, resource.factor(shell.isOn(Option.POSIX))));
    }

    private static void set(Invocation call, Resource resource, String value, boolean soft, boolean hard) {
        Limits limits = call.shell().process().limits();
        long limit = switch (value) {
            case "unlimited" -> Limits.UNLIMITED;
            case "hard", "soft" -> resource.limit(limits, value.equals("hard"));
            default -> scale(call, value, resource.factor(call.shell().isOn(Option.POSIX)));
        };
        try {
            if (resource == Resource.PIPE) {
                throw new OsException(Errno.EINVAL);
            }
            call.shell()
                    .process()
                    .setLimit(
                            resource.number(),
                            soft ? limit : resource.limit(limits, false),
                            hard ? limit : resource.limit(limits, true));
        } catch (OsException e) {
            throw call.failure(resource.description() + ": cannot modify limit: " + e.getMessage());
        }
    }

    private static long scale(Invocation call, String value, int factor) {
        if (!value.isEmpty() && !Text.isDigits(value)) {
            boolean octal = value.length() > 1 && value.charAt(0) == '0' && Text.isDigit(value.charAt(1));
            throw call.failure(
                    value + ": invalid " + (octal ? "octal " : value.startsWith("0x") ? "hex " : "") + "number");
        }
        // Like bash, this lets the number itself wrap around, and checks only the product.
        long count = 0;
        for (int i = 0; i < value.length(); i++) {
            count = 10 * count + value.charAt(i) - '0';
        }
        if (Math.unsignedMultiplyHigh(count, factor) != 0) {
            throw call.failure(value + ": limit out of range");
        }
        return count * factor;
    }
}
