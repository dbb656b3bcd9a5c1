package org.revbound.internal.cli.job;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.revbound.Estimate;
import org.revbound.Integrator;
import org.revbound.PriceCurve;
import org.revbound.Problem;
import org.revbound.Values;
import org.revbound.internal.estimate.Curve;
import org.revbound.internal.estimate.Settings;
import org.revbound.internal.facade.Facades;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.support.Lazy;
import org.revbound.internal.kernels.support.Lists;
import org.revbound.internal.kernels.support.Memo;

/** Integrals that check no claim: for each of some values, a curve of problems that differ in a price or a parameter. */
final class Sweep implements Job {
    private static final double MOST_INTEGRALS = 1e6;

    /** A curve's problems are kept while their number times the goods is below this, so that each is prepared only once. */
    private static final double MOST_KEPT = 1e6;

    /** The problems for one of the values. */
    interface Curves {
        IntFunction<Problem> of(Values values);
    }

    private record Prepared(List<Problem> problems, Lazy<Integrator> integrator) {}

    private final int length;
    private final int size;
    private final Memo<Integer, Prepared> prepared;
    private final Results results;
    private @Nullable Curve curve;
    private int curveIndex = -1;

    /** Each curve has {@code length} problems. */
    Sweep(Integrator integrator, List<Values> all, int length, Curves curves, IntFunction<Results> results) {
        this.length = length;
        this.size = (int)
                Numbers.inRange("the runs times the numbers of goods", (double) length * all.size(), 1, MOST_INTEGRALS);
        this.results = results.apply(size);
        this.prepared = new Memo<>(1, index -> {
            Values values = all.get(index);
            List<Problem> onDemand = Lists.onDemand(length, curves.of(values));
            List<Problem> problems = (double) length * values.m() <= MOST_KEPT ? List.copyOf(onDemand) : onDemand;
            return new Prepared(
                    problems, new Lazy<>(() -> length == 1 ? integrator : PriceCurve.common(integrator, problems)));
        });
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Problem problem(int index) {
        return prepared.get(index / length).problems.get(index % length);
    }

    @Override
    public Integrator integrator(int index) {
        return prepared.get(index / length).integrator.get();
    }

    @Override
    public Estimate estimate(int index) {
        if (length == 1) {
            return Job.super.estimate(index);
        }
        Settings settings = Facades.inside(integrator(index));
        if (curve == null || curveIndex != index / length) {
            close();
            curveIndex = index / length;
            List<Problem> problems = prepared.get(curveIndex).problems;
            curve = new Curve(Lists.onDemand(length, k -> Facades.inside(problems.get(k))), settings);
        }
        Problem problem = problem(index);
        return curve.estimate(
                index % length, (done, total) -> settings.monitor().progress(problem, done, total));
    }

    @Override
    public Results results() {
        return results;
    }

    @Override
    public void close() {
        if (curve != null) {
            curve.close();
        }
        curve = null;
    }
}
