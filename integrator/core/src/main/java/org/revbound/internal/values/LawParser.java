package org.revbound.internal.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.revbound.InputException;

/** Reads specs such as {@code uniform(4,16),exp(2)}. */
public final class LawParser {
    private static final Pattern CALL = Pattern.compile("([A-Za-z]+)\\s*(?:\\((.*)\\))?", Pattern.DOTALL);
    private static final Pattern RATE_RANGE =
            Pattern.compile("\\s*exp\\s*\\(([^(),]+?)\\.\\.([^(),]+)\\)\\s*", Pattern.CASE_INSENSITIVE);
    private static final String FORMS =
            "uniform, uniform(a,b), exp, exp(rate), beta(a,b), lognormal(mu,sigma), lomax(alpha) or discrete(value:probability,...)";

    private LawParser() {}

    /** Splits at the commas outside parentheses. */
    public static List<String> split(String specs) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < specs.length(); i++) {
            char c = specs.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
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
        String inside = call.group(2);
        List<String> arguments = inside == null ? List.of() : List.of(inside.split(",", -1));
        String name = call.group(1).toLowerCase(Locale.ROOT);
        if (name.equals("discrete") && inside != null) {
            return discrete(arguments);
        }
        double[] x = arguments.stream().mapToDouble(Numbers::parse).toArray();
        return switch (name + x.length) {
            case "uniform0" -> new Law.Uniform(0, 1);
            case "uniform2" -> new Law.Uniform(x[0], x[1]);
            case "exp0", "exponential0" -> new Law.Exponential(1);
            case "exp1", "exponential1" -> new Law.Exponential(x[0]);
            case "beta2" -> CommonsLaw.beta(x[0], x[1]);
            case "lognormal2" -> CommonsLaw.logNormal(x[0], x[1]);
            case "lomax1" -> new Law.Lomax(x[0]);
            default -> throw unknown(spec);
        };
    }

    private static Law discrete(List<String> atoms) {
        double[] values = new double[atoms.size()];
        double[] probabilities = new double[atoms.size()];
        for (int i = 0; i < values.length; i++) {
            String[] atom = atoms.get(i).split(":", -1);
            if (atom.length != 2) {
                throw new InputException(Numbers.quote(atoms.get(i).strip()) + " is not of the form value:probability");
            }
            values[i] = Numbers.parse(atom[0]);
            probabilities[i] = Numbers.parse(atom[1]);
        }
        return DiscreteLaw.of(values, probabilities);
    }

    private static InputException unknown(String spec) {
        return new InputException(Numbers.quote(spec.strip()) + " is not a distribution; use " + FORMS);
    }
}
