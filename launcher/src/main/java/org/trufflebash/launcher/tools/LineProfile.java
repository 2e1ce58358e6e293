package org.trufflebash.launcher.tools;

import java.io.PrintStream;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.SourceSection;
import org.graalvm.polyglot.management.ExecutionEvent;
import org.graalvm.polyglot.management.ExecutionListener;

/** Measures the time on the clock that each line takes, from the start and end of every statement. */
final class LineProfile implements Tool {
    private static final int MOST_LINES = 40;
    private static final int LONGEST_TEXT = 60;
    private static final double NANOS_PER_MILLI = 1e6;

    private final PrintStream out;
    private final Map<ExecutionEvent, Line> byStatement = new ConcurrentHashMap<>();
    private final Map<String, Line> byPlace = new ConcurrentHashMap<>();
    private final ThreadLocal<Clock> clocks = ThreadLocal.withInitial(Clock::new);

    LineProfile(PrintStream out) {
        this.out = out;
    }

    @Override
    public void attach(Engine engine) {
        ExecutionListener.newBuilder()
                .statements(true)
                .onEnter(event -> clocks.get().enter(byStatement.computeIfAbsent(event, this::lineOf)))
                .onReturn(_ -> clocks.get().leave())
                .attach(engine);
    }

    private Line lineOf(ExecutionEvent event) {
        SourceSection section = event.getLocation();
        Source source = section.getSource();
        int number = section.getStartLine();
        String text =
                section.isAvailable() ? source.getCharacters(number).toString().strip() : "";
        String place = source.getName() + ":" + number;
        return byPlace.computeIfAbsent(source.getURI() + ":" + number, _ -> new Line(place, text));
    }

    @Override
    public void report() {
        out.println(
                "Time of each line. Self leaves out the other lines that it ran. Pipeline stages and jobs overlap.");
        out.printf("%10s %10s %10s  %s%n", "Self ms", "Total ms", "Commands", "Line");
        byPlace.values().stream()
                .sorted(Comparator.comparingLong(line -> -line.self.sum()))
                .limit(MOST_LINES)
                .forEach(line -> out.printf(
                        Locale.ROOT,
                        "%10.1f %10.1f %10d  %s  %." + LONGEST_TEXT + "s%n",
                        line.self.sum() / NANOS_PER_MILLI,
                        line.total.sum() / NANOS_PER_MILLI,
                        line.count.sum(),
                        line.place,
                        line.text));
    }

    private static final class Line {
        private final String place;
        private final String text;
        private final LongAdder self = new LongAdder();
        private final LongAdder total = new LongAdder();
        private final LongAdder count = new LongAdder();

        Line(String place, String text) {
            this.place = place;
            this.text = text;
        }
    }

    /** The statements that one thread is in. */
    private static final class Clock {
        private final Deque<Visit> visits = new ArrayDeque<>();

        /** In a recursion, only the outermost visit of a line adds to its total. */
        private final Set<Line> open = new HashSet<>();

        private long lastChange;

        private record Visit(Line line, long start, boolean outermost) {}

        void enter(Line line) {
            line.count.increment();
            visits.push(new Visit(line, charge(), open.add(line)));
        }

        void leave() {
            long now = charge();
            Visit visit = visits.poll();
            if (visit != null && visit.outermost) {
                open.remove(visit.line);
                visit.line.total.add(now - visit.start);
            }
        }

        private long charge() {
            long now = System.nanoTime();
            Visit current = visits.peek();
            if (current != null) {
                current.line.self.add(now - lastChange);
            }
            lastChange = now;
            return now;
        }
    }
}
