package org.revbound.internal.law;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.revbound.internal.input.Numbers;

/** The survival function is {@code exp(-(x/scale)^shape)}. */
final class WeibullLaw extends CommonsLaw {
    static final Family FAMILY = Family.of(
            "weibull",
            List.of("shape", "scale"),
            x -> new WeibullLaw(
                    Numbers.inRange("weibull's shape", x[0], 0.1, 1e4), Families.scale("weibull's scale", x[1])));

    private WeibullLaw(double shape, double scale) {
        super(WeibullDistribution.of(shape, scale), "weibull", shape, scale);
    }

    @Override
    public OptionalDouble bestPrice() {
        return OptionalDouble.of(parameters()[1] * Math.pow(parameters()[0], -1 / parameters()[0]));
    }
}
