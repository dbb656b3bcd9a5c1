package org.revbound;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.revbound.internal.estimate.Curve;
import org.revbound.internal.estimate.Estimation;
import org.revbound.internal.estimate.Goal;
import org.revbound.internal.estimate.Settings;
import org.revbound.internal.estimate.StoppingRule;
import org.revbound.internal.facade.Facades;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.support.Lists;

/** The revenue at each of several prices, on common points, so that the curve is smooth and neighbouring prices can be compared. */
public final class PriceCurve {
    public static final int MAX_PRICES = 10_000;

    private static final double DEFAULT_TOLERANCE = 1e-3;

    private PriceCurve() {}

    /** An estimate for each price, in their order. {@code mechanisms} may be {@code Mechanism::bundle}, or make one of your own. */
    public static List<Estimate> of(
            Integrator integrator, Values values, DoubleFunction<Mechanism> mechanisms, double... prices) {
        Numbers.inRange("the number of prices", prices.length, 1, MAX_PRICES);
        return of(
                integrator,
                Arrays.stream(prices)
                        .mapToObj(price -> Problem.revenue(values, mechanisms.apply(price)))
                        .toList());
    }

    /** The same for any problems that differ in one number, such as a formula's parameter. Where they can, they share one pass over the points. */
    public static List<Estimate> of(Integrator integrator, List<Problem> problems) {
        Numbers.inRange("the number of problems", problems.size(), 1, MAX_PRICES);
        Settings settings = Facades.inside(common(integrator, problems));
        try (Curve curve = new Curve(Lists.onDemand(problems.size(), i -> Facades.inside(problems.get(i))), settings)) {
            return IntStream.range(0, problems.size())
                    .mapToObj(i -> curve.estimate(
                            i, (done, total) -> settings.monitor().progress(problems.get(i), done, total)))
                    .toList();
        }
    }

    /**
     * The integrator that gives all the problems the same points. {@link Method#AUTO} becomes {@link Method#DIRECT}. A relative tolerance,
     * by default 1e-3, is taken of the highest revenue. A pilot then finds the points that the hardest problem needs. One that falls short all the same takes more.
     */
    public static Integrator common(Integrator integrator, List<Problem> problems) {
        Settings given = Facades.inside(integrator);
        Integrator direct = given.method() == Method.AUTO ? integrator.withMethod(Method.DIRECT) : integrator;
        Goal goal = given.goal().unstated() ? given.goal().withRelativeTolerance(DEFAULT_TOLERANCE) : given.goal();
        if (!goal.hasTolerance()) {
            return direct;
        }
        Integrator pilot = new Integrator(Facades.inside(direct)
                        .with(Goal.UNSTATED.withPoints(256))
                        .with(new Monitor() {}))
                .withSeed(~given.sampling().seed());
        double peak = problems.stream()
                .map(pilot::integrate)
                .mapToDouble(estimate -> Math.abs(estimate.exact().orElse(estimate.estimate())))
                .max()
                .orElse(0);
        if (goal.target(peak) < 1e-300) {
            return direct;
        }
        Settings aimed = Facades.inside(direct).with(goal.withAbsoluteTolerance(goal.target(peak)));
        long points = problems.stream()
                .mapToLong(problem -> Estimation.likelyPoints(Facades.inside(problem), aimed))
                .max()
                .orElse(1);
        Goal common = aimed.goal().withPoints(points);
        return new Integrator(
                aimed.with(given.goal().unstated() ? common.withMostWork(StoppingRule.DEFAULT_WORK) : common));
    }
}
