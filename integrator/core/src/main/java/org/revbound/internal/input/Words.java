package org.revbound.internal.input;

import java.util.List;
import java.util.stream.Collectors;
import org.revbound.internal.kernels.support.Lists;

/** Lists and counts for messages. */
public final class Words {
    private static final int MOST_LISTED = 6;
    private static final int POINT_DIGITS = 10;

    private Words() {}

    /** A long list is shortened to its first two and its last. */
    public static String listed(List<String> words) {
        return words.size() <= MOST_LISTED
                ? String.join(", ", words)
                : words.get(0) + ", " + words.get(1) + ", ..., " + words.getLast() + " (" + words.size() + ")";
    }

    public static String quoted(List<String> words) {
        return listed(Lists.onDemand(words.size(), i -> Numbers.quote(words.get(i))));
    }

    /** A user's names, on one line each, without quotes. */
    public static String named(List<String> names) {
        return listed(
                Lists.onDemand(names.size(), i -> Numbers.quote(names.get(i)).replaceAll("^'|'$", "")));
    }

    /** Such as "1 option" or "3 options". */
    public static String count(long count, String thing) {
        return count + " " + thing + (count == 1 ? "" : "s");
    }

    /** Such as {@code goods apple, pear}. */
    public static String goods(List<String> names) {
        return (names.size() == 1 ? "good " : "goods ") + named(names);
    }

    /** A buyer's values, such as {@code (0.25, 0.7)}. Of many goods it shows the first. */
    public static String point(List<Double> values) {
        return values.stream()
                .limit(MOST_LISTED)
                .map(value -> Numbers.rounded(value, POINT_DIGITS))
                .collect(Collectors.joining(", ", "(", values.size() > MOST_LISTED ? ", ...)" : ")"));
    }
}
