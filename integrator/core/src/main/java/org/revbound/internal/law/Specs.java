package org.revbound.internal.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.revbound.InputException;
import org.revbound.internal.input.Limits;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.input.Words;
import org.revbound.internal.kernels.law.Law;

/** Reads and writes specs such as {@code uniform(4,16),exp(2)}. */
public final class Specs {
    private static final Pattern CALL =
            Pattern.compile("([A-Za-z][A-Za-z _-]*+)(?:\\((.*)\\)|\\[(.*)])?", Pattern.DOTALL);
    private static final Pattern REPEAT = Pattern.compile("[xX\u00D7*]\\s*+(\\d{1,9}(?:e\\d)?)\\s*+$");
    private static final Pattern RATE_RANGE =
            Pattern.compile("\\s*exp\\s*\\(([^(),]+?)\\.\\.([^(),]+)\\)\\s*", Pattern.CASE_INSENSITIVE);

    private Specs() {}

    /** One spec, and how many goods in a row have it. */
    public record Run(String spec, int count) {}

    /** The parts of a list such as {@code exp(1)x10,uniform}. */
    public static List<Run> runs(String specs) {
        return split(specs).stream()
                .map(part -> {
                    Matcher repeat = repeatAtEnd(part);
                    return repeat.find()
                            ? new Run(part.substring(0, repeat.start()), (int)
                                    Numbers.inRange("a repeat", Numbers.parse(repeat.group(1)), 1, Limits.GOODS))
                            : new Run(part, 1);
                })
                .toList();
    }

    public static boolean endsWithRepeat(String specs) {
        return repeatAtEnd(specs).find();
    }

    private static Matcher repeatAtEnd(String text) {
        return REPEAT.matcher(text).region(Math.max(text.length() - 40, 0), text.length());
    }

    /** How many goods a list names. */
    public static int count(String specs) {
        return (int) Numbers.inRange(
                "the number of goods m",
                runs(specs).stream().mapToDouble(Run::count).sum(),
                1,
                Limits.GOODS);
    }

    /** Splits at the commas outside brackets. */
    private static List<String> split(String specs) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < specs.length(); i++) {
            char c = specs.charAt(i);
            depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
            if (c == ',' && depth == 0) {
                parts.add(specs.substring(start, i));
                start = i + 1;
            }
        }
        parts.add(specs.substring(start));
        return parts;
    }

    /** The m evenly spaced rates of {@code exp(first..last)}, if the spec has that form. */
    public static Optional<double[]> rateRange(String spec, int m) {
        Matcher range = RATE_RANGE.matcher(spec);
        if (!range.matches()) {
            return Optional.empty();
        }
        double first = Numbers.parse(range.group(1));
        double last = Numbers.parse(range.group(2));
        return Optional.of(IntStream.range(0, m)
                .mapToDouble(j -> j == 0 ? first : (first * (m - 1 - j) + last * j) / (m - 1))
                .toArray());
    }

    public static Law parse(String spec) {
        Matcher call = CALL.matcher(spec.strip());
        if (!call.matches()) {
            throw unknown(spec);
        }
        String inside = call.group(2) == null ? call.group(3) : call.group(2);
        List<String> arguments = inside == null ? List.of() : List.of(inside.split(",", -1));
        Family family = named(call.group(1), spec);
        double[] parameters = arguments.stream()
                .flatMap(argument -> family.equals(DiscreteLaw.FAMILY) || family.equals(DiscreteLaw.OBSERVED)
                        ? valueAndProbability(argument)
                        : Stream.of(argument))
                .mapToDouble(text -> isInfinity(text) ? Double.POSITIVE_INFINITY : Numbers.parse(text))
                .toArray();
        return make(family, parameters);
    }

    /** A law from a family's name and its parameters. */
    public static Law make(String family, double[] parameters) {
        return make(named(family, family), parameters);
    }

    private static Law make(Family family, double[] parameters) {
        if (!family.takes().test(parameters.length)) {
            throw new InputException(family.names().getFirst() + " cannot have "
                    + Words.count(parameters.length, "parameter") + "; write "
                    + (family.forms().isEmpty() ? "--samples FILE" : String.join(" or ", family.forms())));
        }
        return family.make().apply(parameters);
    }

    public static boolean isInfinity(String text) {
        return text.length() < 12 && text.strip().matches("(?i)\\+?inf(inity)?|\u221E");
    }

    /** A family's first name, from any of its names. */
    public static String family(String name) {
        return named(name, name).names().getFirst();
    }

    /** Whether a text is a family's name, alone or with parameters. One letter alone is not. */
    public static boolean startsWithFamily(String text) {
        Matcher call = CALL.matcher(text);
        return text.length() > 1
                && call.matches()
                && (Families.named(letters(call.group(1))).isPresent() || isNormal(call.group(1)));
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    }

    private static boolean isNormal(String name) {
        return letters(name).matches("n|norm|normal|gauss|gaussian|truncnorm|truncatednormal");
    }

    private static Family named(String name, String spec) {
        if (isNormal(name)) {
            throw new InputException(
                    Numbers.quote(spec.strip())
                            + " is not a distribution here, since values are never negative; use truncnormal(mean,sd,low,high), such as truncnormal(10,2,0,inf)");
        }
        return Families.named(letters(name)).orElseThrow(() -> unknown(spec));
    }

    private static Stream<String> valueAndProbability(String argument) {
        String[] atom = argument.split(":", -1);
        if (atom.length != 2) {
            throw new InputException(Numbers.quote(argument.strip()) + " is not of the form value:probability");
        }
        return Stream.of(atom);
    }

    /** The spec that results show. A discrete law shows its probabilities as scaled to add up to 1. */
    public static String shown(Law law) {
        if (law instanceof DiscreteLaw discrete && discrete.summary().isPresent()) {
            return discrete.summary().get();
        }
        double[] parameters = law.parameters();
        if (law instanceof DiscreteLaw discrete) {
            Arrays.setAll(parameters, i -> i % 2 == 0 ? parameters[i] : discrete.probabilities()[i / 2]);
        }
        return write(law, parameters);
    }

    /** The spec that {@link #parse} turns into the same law, to the last bit. */
    public static String exact(Law law) {
        return write(law, law.parameters());
    }

    private static String write(Law law, double[] parameters) {
        StringBuilder spec = new StringBuilder(law.family());
        for (int i = 0; i < parameters.length; i++) {
            spec.append(i == 0 ? '(' : law.discrete() && i % 2 == 1 ? ':' : ',')
                    .append(Double.isInfinite(parameters[i]) ? "inf" : Numbers.format(parameters[i]));
        }
        return parameters.length == 0 ? spec.toString() : spec + ")";
    }

    private static InputException unknown(String spec) {
        List<String> forms = Families.forms();
        return new InputException(Numbers.quote(spec.strip()) + " is not a distribution; use "
                + String.join(", ", forms.subList(0, forms.size() - 1)) + " or " + forms.getLast());
    }
}
