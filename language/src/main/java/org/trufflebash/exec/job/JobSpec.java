package org.trufflebash.exec.job;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trufflebash.state.Shell;
import org.trufflebash.state.value.Values;
import org.trufflebash.text.Text;

/** Finds the job that a word such as {@code %2}, {@code %+} or {@code %?text} means. */
public final class JobSpec {
    private JobSpec() {}

    /** Returns the job, or null. If several match, {@code complaint} hears of it. The percent sign is optional. */
    public static @Nullable Job find(Shell shell, String spec, Consumer<String> complaint) {
        JobTable table = JobTable.of(shell);
        String word = spec.startsWith("%") ? spec.substring(1) : spec;
        if (spec.isEmpty()) {
            return null;
        }
        if (word.isEmpty() || word.startsWith("%") || word.startsWith("+")) {
            return table.current();
        }
        if (word.startsWith("-")) {
            return table.previous();
        }
        if (!Text.isDigits(word)) {
            boolean anywhere = word.startsWith("?");
            return byText(table, anywhere ? word.substring(1) : word, anywhere, complaint);
        }
        Long number = Values.parseInteger(word);
        for (Job job : table.jobs()) {
            if (number != null && job.number() == number) {
                return job;
            }
        }
        return null;
    }

    private static @Nullable Job byText(JobTable table, String text, boolean anywhere, Consumer<String> complaint) {
        Job found = null;
        for (Job job : table.jobs()) {
            for (Job.Member member : job.members()) {
                if (anywhere ? member.text().contains(text) : member.text().startsWith(text)) {
                    if (found != null && !found.equals(job)) {
                        complaint.accept(text + ": ambiguous job spec");
                        return null;
                    }
                    found = job;
                }
            }
        }
        return found;
    }

    /** Returns the job that a command name stands for: a spec, or under {@code auto_resume} a stopped job's text. */
    public static @Nullable String resumedBy(Shell shell, String name, boolean alone) {
        if (name.startsWith("%")) {
            return name;
        }
        String mode =
                alone && SubshellOrigin.hasJobControl(shell) ? shell.variables().get("auto_resume") : null;
        if (mode == null) {
            return null;
        }
        for (Job job : JobTable.of(shell).jobs().reversed()) {
            String text = job.text();
            boolean matches = switch (mode) {
                case "exact" -> text.equals(name);
                case "substring" -> text.contains(name);
                default -> text.startsWith(name);
            };
            if (matches && job.state().isStopped()) {
                return "%" + job.number();
            }
        }
        return null;
    }
}
