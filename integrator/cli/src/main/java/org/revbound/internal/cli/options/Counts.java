package org.revbound.internal.cli.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.revbound.InputException;
import org.revbound.Integrator;
import org.revbound.Values;
import org.revbound.internal.cli.command.TypedLists;
import org.revbound.internal.cli.output.Terminal;
import org.revbound.internal.input.Numbers;

/** Whole numbers as users write them: {@code 1048576}, {@code 2^20} or {@code 1e6}. */
public final class Counts {
    private static final int MAX_LIST = 100_000;

    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+");

    private Counts() {}

    public static long parse(String option, String text, long low, long high) {
        String[] power = (GROUPED.matcher(text).matches() ? text.replace(",", "") : text)
                .replace("_", "")
                .split("\\^|\\*\\*", -1);
        double[] parts = Arrays.stream(power)
                .mapToDouble(part -> Numbers.tryParse(part).orElse(Double.NaN))
                .toArray();
        double value = parts.length == 1 ? parts[0] : parts.length == 2 ? Math.pow(parts[0], parts[1]) : Double.NaN;
        if (value != Math.rint(value) || text.strip().matches("\\d+\\.\\d{3}")) {
            throw new InputException(
                    option + ": " + Numbers.quote(text) + " is not a whole number; write one like 1000, 1e6 or 2^20");
        }
        return (long) Numbers.inRange(option, value, (double) low, (double) high);
    }

    /** A number of points, rounded up to a power of two with a note. */
    public static long points(String text, Terminal terminal) {
        long asked = parse("--points", text, 1, Integrator.MAX_POINTS);
        long points = Long.highestOneBit(2 * asked - 1);
        if (points != asked) {
            terminal.note(
                    "rounded --points " + text + " up to " + points + " = 2^" + Long.numberOfTrailingZeros(points));
        }
        return points;
    }

    /** A list such as {@code 2,10,1000} or {@code 1..100}, or {@code 1-100}. */
    static List<Integer> goods(String text) {
        List<Integer> goods = new ArrayList<>();
        for (String item : TypedLists.withThousandsJoined(text).split(",", -1)) {
            String[] ends = item.split("\\.\\.|(?<=\\d)[-:\u2013]", 2);
            int first = (int) parse("--m", ends[0], 1, Values.MAX_GOODS);
            int last = (int) parse("--m", ends[ends.length - 1], 1, Values.MAX_GOODS);
            if (last < first) {
                throw new InputException("--m: the range " + item + " is empty; write " + last + ".." + first);
            }
            if (goods.size() + last - first >= MAX_LIST) {
                throw new InputException("--m lists more than " + MAX_LIST + " numbers, the limit");
            }
            IntStream.rangeClosed(first, last).forEach(goods::add);
        }
        return goods;
    }
}
