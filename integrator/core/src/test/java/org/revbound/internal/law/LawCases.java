package org.revbound.internal.law;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.revbound.InputException;
import org.revbound.internal.kernels.law.Law;

/** The laws that {@link LawContractTest} holds: ordinary ones of each family, and the corners of whatever ranges the family accepts. */
final class LawCases {
    /** The search for corners starts from each family's first. */
    private static final Map<String, List<String>> ORDINARY = Map.ofEntries(
            entry("uniform", List.of("uniform(1,3)", "uniform")),
            entry("exp", List.of("exp(2)", "exp")),
            entry("beta", List.of("beta(2,3)", "beta(0.5,0.5)", "beta(1,1)", "beta(1,40)")),
            entry("lognormal", List.of("lognormal(1,0.5)")),
            entry("lomax", List.of("lomax(3)", "lomax(1)", "lomax(1.2)")),
            entry("gamma", List.of("gamma(2.5,3)", "gamma(1,2)", "gamma(0.5,1)", "gamma(2e4,1)")),
            entry("weibull", List.of("weibull(3,2)", "weibull(1,2)", "weibull(0.5,1)")),
            entry("pareto", List.of("pareto(2.5,3)", "pareto(1,2)")),
            entry(
                    "truncnormal",
                    List.of("truncnormal(10,2,1,15)", "truncnormal(50,10,0,inf)", "truncnormal(0,1,8,inf)")),
            entry("discrete", List.of("discrete(1:0.25,3:0.75)", "discrete(7:1)", "discrete(0:1e-20,1:1,9:1e-40)")),
            entry("samples", List.of("samples(1.5:3,4:2)")));

    private LawCases() {}

    static List<Law> ordinary(Family family) {
        String name = family.names().getFirst();
        return Objects.requireNonNull(ORDINARY.get(name), () -> "LawCases needs an ordinary law of the family " + name)
                .stream()
                .map(Specs::parse)
                .toList();
    }

    /** Each parameter in turn is left as it is, or made the least or the greatest that is accepted with the others. */
    static Stream<Law> all(Family family) {
        double[] start = ordinary(family).getFirst().parameters();
        Stream<double[]> corners = Stream.of(start);
        for (int i = 0; i < start.length; i++) {
            int index = i;
            corners = corners.flatMap(given -> Stream.of(
                    given,
                    extreme(family, given, index, Double.NEGATIVE_INFINITY),
                    extreme(family, given, index, Double.POSITIVE_INFINITY)));
        }
        return Stream.concat(ordinary(family).stream(), corners.map(family.make()))
                .distinct();
    }

    private static double[] extreme(Family family, double[] given, int index, double towards) {
        long accepted = rank(given[index]);
        long refused = rank(towards) + (long) Math.signum(towards);
        for (long middle = middle(accepted, refused);
                middle != accepted && middle != refused;
                middle = middle(accepted, refused)) {
            if (accepts(family, with(given, index, ranked(middle)))) {
                accepted = middle;
            } else {
                refused = middle;
            }
        }
        return with(given, index, ranked(accepted));
    }

    /** Any other exception fails the test. */
    static boolean accepts(Family family, double[] parameters) {
        try {
            return family.make().apply(parameters) != null;
        } catch (InputException e) {
            return false;
        }
    }

    static double[] with(double[] parameters, int index, double value) {
        double[] changed = parameters.clone();
        changed[index] = value;
        return changed;
    }

    /** A double's place among all doubles. */
    private static long rank(double x) {
        return (long) Math.signum(x) * Double.doubleToLongBits(Math.abs(x));
    }

    private static double ranked(long rank) {
        return Long.signum(rank) * Double.longBitsToDouble(Math.abs(rank));
    }

    private static long middle(long a, long b) {
        return (a >> 1) + (b >> 1) + (a & b & 1);
    }
}
