package org.trufflebash.os.backend;

/**
 * How a locale writes numbers.
 *
 * @param grouping the sizes of the groups of digits from the right, one in each char, of which the last repeats
 */
public record NumberStyle(String point, String separator, String grouping) {
    public static final NumberStyle C = new NumberStyle(".", "", "");

    /** A size from here up means that the remaining digits are not grouped. */
    private static final int NO_MORE_GROUPS = 127;

    /** Rewrites an unsigned number of the C locale in this style, with or without groups in its whole part. */
    public String apply(String number, boolean grouped) {
        int end = 0;
        while (grouped && end < number.length() && Character.isDigit(number.charAt(end))) {
            end++;
        }
        return group(number.substring(0, end)) + number.substring(end).replace(".", point);
    }

    /** Puts separators between the groups of a whole number, in any base. */
    public String group(String digits) {
        StringBuilder text = new StringBuilder(digits);
        int end = digits.length();
        for (int group = 0; !grouping.isEmpty(); group++) {
            int size = grouping.charAt(Math.min(group, grouping.length() - 1));
            if (size >= NO_MORE_GROUPS || size >= end) {
                break;
            }
            end -= size;
            text.insert(end, separator);
        }
        return text.toString();
    }
}
