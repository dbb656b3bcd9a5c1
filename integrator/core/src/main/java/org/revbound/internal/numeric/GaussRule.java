package org.revbound.internal.numeric;

import java.util.Arrays;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;
import org.hipparchus.util.Pair;

/** Gauss-Legendre rules. Hipparchus' {@code GaussIntegratorFactory} has the same ones, but takes 0.1 s of a short run to construct. */
public final class GaussRule {
    private GaussRule() {}

    public static GaussIntegrator onUnitInterval(int nodes) {
        Pair<double[], double[]> rule = new LegendreRuleFactory().getRule(nodes);
        return new GaussIntegrator(
                Arrays.stream(rule.getFirst()).map(x -> x / 2 + 0.5).toArray(),
                Arrays.stream(rule.getSecond()).map(weight -> weight / 2).toArray());
    }
}
