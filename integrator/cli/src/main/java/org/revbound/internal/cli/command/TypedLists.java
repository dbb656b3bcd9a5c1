package org.revbound.internal.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.revbound.InputException;
import org.revbound.Values;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.input.Words;

/**
 * Looks at the lists of numbers on a command line, whose commas might be meant as thousands marks. It works on the typed words, and not
 * in the options, since the command of a stored batch must still parse.
 */
public final class TypedLists {
    private static final Set<String> OF_COUNTS = Set.of("--m", "-m");
    private static final Set<String> OF_DECIMALS = Set.of("--price", "--prices", "--size-prices", "--shape");

    /** A number with commas between its thousands, at the start of the text, of an item or of a range's end. */
    private static final String FIRST_GROUP = "(?:(?<![\\d.eE^])|(?<=\\.\\.))[1-9]\\d{0,2}";

    private static final Pattern GROUPED = Pattern.compile(FIRST_GROUP + "(?:,\\d{3}(?!\\d))+");

    /** Nobody who writes 1000 means 10,100 as one number. */
    private static final Pattern UNGROUPED = Pattern.compile("(?<![\\d.])\\d{4}|\\.\\.\\d{4}");

    private static final Pattern PADDED_GROUP = Pattern.compile(",0\\d\\d(?!\\d)");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("^0,\\d|\\d,0\\d");
    private static final Pattern GROUPING_POINT = Pattern.compile(FIRST_GROUP + "\\.\\d\\d0(?![\\deE])");

    /** No list of counts holds a 0, so this can only be part of a number. */
    private static final Pattern THOUSAND = Pattern.compile(",(?=000(?!\\d))");

    private TypedLists() {}

    /** Says how each list that could be read in two ways is read, and refuses one that is unlikely to be meant as it would be read. */
    public static List<String> notes(List<String> words) {
        List<String> notes = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            String[] parts = words.get(i).split("=", 2);
            String list = parts.length > 1 ? parts[1] : i + 1 < words.size() ? words.get(i + 1) : "";
            if (OF_COUNTS.contains(parts[0])) {
                ofCounts(parts[0], list).ifPresent(notes::add);
            } else if (OF_DECIMALS.contains(parts[0])) {
                ofDecimals(parts[0], list).ifPresent(notes::add);
            } else if (parts[0].equals("--param") && list.contains("=")) {
                String[] given = list.split("=", 2);
                ofDecimals("--param " + given[0], given[1]).ifPresent(notes::add);
            }
        }
        return notes;
    }

    /** The list with each ,000 joined to the digits before it. */
    public static String withThousandsJoined(String counts) {
        return THOUSAND.matcher(counts).replaceAll("");
    }

    private static Optional<String> ofDecimals(String option, String list) {
        if (hasPaddedGroup(list)) {
            throw unclear(option, list);
        }
        if (mayBeGrouped(list)) {
            return Optional.of(readAs(option, list, list) + "; write thousands without commas");
        }
        if (DECIMAL_COMMA.matcher(list).find() && !list.contains(".") && !option.equals("--price")) {
            return Optional.of(readAs(option, list, list) + "; write decimals with a point");
        }
        Matcher point = GROUPING_POINT.matcher(list);
        return point.find()
                ? Optional.of(option + ": " + point.group() + " is read as "
                        + Numbers.format(Numbers.parse(point.group())) + "; write thousands without points")
                : Optional.empty();
    }

    private static Optional<String> ofCounts(String option, String list) {
        String joined = withThousandsJoined(list);
        String grouped =
                GROUPED.matcher(list).replaceAll(number -> number.group().replace(",", ""));
        if (grouped.equals(joined)) {
            return Optional.empty();
        }
        if (hasPaddedGroup(joined) || (!joined.equals(list) && isRisingCounts(grouped))) {
            throw unclear(option, list);
        }
        return mayBeGrouped(list)
                ? Optional.of(readAs(option, list, joined) + "; write thousands without commas")
                : Optional.empty();
    }

    private static boolean mayBeGrouped(String list) {
        return GROUPED.matcher(list).find() && !UNGROUPED.matcher(list).find();
    }

    /** Such as the 050 of 1,050, which nobody writes as an item of its own. */
    private static boolean hasPaddedGroup(String list) {
        return GROUPED.matcher(list)
                .results()
                .anyMatch(number -> PADDED_GROUP.matcher(number.group()).find());
    }

    private static boolean isRisingCounts(String list) {
        double[] counts = Pattern.compile("\\d+")
                .matcher(list)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
        return counts[counts.length - 1] <= Values.MAX_GOODS
                && IntStream.range(1, counts.length).allMatch(i -> counts[i - 1] < counts[i]);
    }

    private static String readAs(String option, String typed, String taken) {
        List<String> items = List.of(taken.split(","));
        return option + " " + Numbers.quote(typed) + " is read as a list of " + items.size() + ": "
                + Words.named(items);
    }

    private static InputException unclear(String option, String list) {
        return new InputException(option + ": the commas in " + Numbers.quote(list)
                + " may part the numbers or mark their thousands; write thousands without commas, as in 1200,2000");
    }
}
