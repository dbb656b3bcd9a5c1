package org.revbound.internal.law;

import java.util.List;
import java.util.Optional;
import org.revbound.InputException;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.law.ExponentialLaw;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.law.UniformLaw;

/** Every family of distributions. Uniform and exponential laws live with the kernels, so their ranges are checked here. */
public final class Families {
    static final List<Family> ALL = List.of(
            new Family(
                    List.of("uniform", "u", "unif"),
                    List.of("uniform", "uniform(a,b)"),
                    count -> count == 0 || count == 2,
                    x -> x.length == 0 ? uniform(0, 1) : uniform(x[0], x[1])),
            new Family(
                    List.of("exp", "exponential"),
                    List.of("exp", "exp(rate)"),
                    count -> count <= 1,
                    x -> exponential(x.length == 0 ? 1 : x[0])),
            BetaLaw.FAMILY,
            LogNormalLaw.FAMILY,
            LomaxLaw.FAMILY,
            GammaLaw.FAMILY,
            WeibullLaw.FAMILY,
            ParetoLaw.FAMILY,
            TruncatedNormalLaw.FAMILY,
            DiscreteLaw.FAMILY,
            DiscreteLaw.OBSERVED);

    private Families() {}

    static Optional<Family> named(String name) {
        return ALL.stream().filter(family -> family.names().contains(name)).findFirst();
    }

    /** Every form of spec. */
    public static List<String> forms() {
        return ALL.stream().flatMap(family -> family.forms().stream()).toList();
    }

    public static Law uniform(double low, double high) {
        Numbers.inRange("the low end of uniform values", low, 0, Numbers.LARGEST);
        Numbers.inRange("the high end of uniform values", high, 1 / Numbers.LARGEST, Numbers.LARGEST);
        if (high <= low) {
            throw new InputException(
                    "uniform values need low < high, not " + Numbers.format(low) + " and " + Numbers.format(high));
        }
        return new UniformLaw(low, high);
    }

    static double scale(String what, double scale) {
        return Numbers.inRange(what, scale, 1e-50, 1e50);
    }

    public static Law exponential(double rate) {
        return new ExponentialLaw(Numbers.inRange("a rate", rate, 1 / Numbers.LARGEST, Numbers.LARGEST));
    }
}
