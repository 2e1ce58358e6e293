package org.trufflebash.interop;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.trufflebash.state.value.ShellArray;
import org.trufflebash.state.variable.Assignments;
import org.trufflebash.state.variable.Attribute;

/** The array behind a view: that of a variable as it is at each moment, or a copy that cannot be changed. */
abstract class Elements {
    abstract <T> T read(Function<ShellArray, T> reader);

    /** Tells whether the variable has the integer attribute. */
    abstract boolean areIntegers();

    abstract boolean isWritable();

    abstract void write(Consumer<ShellArray> writer);

    final Object view(boolean associative) {
        return associative ? new MapView(this) : new ListView(this);
    }

    final Object toHost(Object value) {
        return Foreign.toHost(value, areIntegers());
    }

    final Object fromHost(Object value) throws UnsupportedTypeException {
        Object scalar = Foreign.scalar(value);
        if (!(scalar instanceof Long) && areIntegers()) {
            throw Foreign.refusal(value, "an integer for this array");
        }
        return scalar;
    }

    static Elements live(Binding binding) {
        return new Live(binding);
    }

    static Elements copy(ShellArray array, boolean integers) {
        return new Copy(array.copy(), integers);
    }

    private static final class Live extends Elements {
        private final Binding binding;

        Live(Binding binding) {
            this.binding = binding;
        }

        @Override
        <T> T read(Function<ShellArray, T> reader) {
            return binding.access()
                    .apply(shell -> reader.apply(
                            shell.variables().array(binding.place(shell).variable())));
        }

        @Override
        boolean areIntegers() {
            return has(Attribute.INTEGER);
        }

        @Override
        boolean isWritable() {
            return has(Attribute.ARRAY) && !has(Attribute.READONLY | Attribute.DYNAMIC);
        }

        @Override
        void write(Consumer<ShellArray> writer) {
            binding.access().apply(shell -> {
                writer.accept(Assignments.writableArray(shell, binding.place(shell), false));
                return shell;
            });
        }

        private boolean has(int attributes) {
            return binding.access().apply(shell -> binding.place(shell).has(attributes));
        }
    }

    private static final class Copy extends Elements {
        private final ShellArray array;
        private final boolean integers;

        Copy(ShellArray array, boolean integers) {
            this.array = array;
            this.integers = integers;
        }

        @Override
        <T> T read(Function<ShellArray, T> reader) {
            return reader.apply(array);
        }

        @Override
        boolean areIntegers() {
            return integers;
        }

        @Override
        boolean isWritable() {
            return false;
        }

        @Override
        void write(Consumer<ShellArray> writer) {
            throw CompilerDirectives.shouldNotReachHere();
        }
    }
}
