/**
 * Shell text. To bash, text is bytes, so every shell string is a {@link java.lang.String} with one byte in each {@code
 * char}. The JVM stores those as plain byte arrays. Characters exist only through an {@link
 * org.trufflebash.text.Encoding}.
 */
@NullMarked
package org.trufflebash.text;

import org.jspecify.annotations.NullMarked;
