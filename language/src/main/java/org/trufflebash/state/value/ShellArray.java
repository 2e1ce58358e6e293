package org.trufflebash.state.value;

import org.jspecify.annotations.Nullable;
import org.trufflebash.state.variable.Attribute;

/** The elements of an array variable. Reading never changes an array, so subshells on other threads can share it. */
public sealed interface ShellArray permits IndexedArray, AssociativeArray {
    /** Makes an array whose element 0 is the given value, if there is one. */
    static ShellArray of(boolean associative, @Nullable Object first) {
        if (!associative) {
            return first == null ? new IndexedArray() : new IndexedArray(new Object[] {first});
        }
        AssociativeArray array = new AssociativeArray();
        if (first != null) {
            array.set("0", first);
        }
        return array;
    }

    /** Makes the array for a variable with the given attributes. */
    static ShellArray forVariable(int flags, @Nullable Object first) {
        if ((flags & Attribute.CONVERTED) == 0) {
            return of((flags & Attribute.ASSOCIATIVE) != 0, first);
        }
        AssociativeArray array = new AssociativeArray(AssociativeArray.CONVERTED_BUCKET_COUNT);
        if (first != null) {
            array.set("0", first);
        }
        return array;
    }

    int size();

    /** Returns the subscripts in the order that scripts see. */
    Object[] keys();

    /** Returns the values in the order of {@link #keys}. */
    Object[] values();

    /** Returns element 0, which is what the bare name means. */
    @Nullable
    Object first();

    ShellArray copy();
}
