package org.revbound.internal.guard;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.numbers.core.Norm;
import org.revbound.internal.formula.BoundFormula;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.Backend;
import org.revbound.internal.kernels.Chunks;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.compiler.Lowering;
import org.revbound.internal.kernels.installed.Backends;
import org.revbound.internal.kernels.points.DigitalSequence;
import org.revbound.internal.kernels.points.Points;
import org.revbound.internal.kernels.support.Cancellation;
import org.revbound.internal.kernels.support.Lazy;
import org.revbound.internal.kernels.support.Memo;

/**
 * The guard on a typed formula. Back ends report only sums, so the formula's values are surveyed here, on the CPU and at points of the guard's own. The
 * guard therefore says the same on a device, in a batch and for any seed.
 */
public final class FormulaGuard implements Guard {
    /** No estimate or pilot uses these replicates. */
    private static final int FIRST_REPLICATE = -100;

    private static final int REPLICATES = 8;
    private static final Points POINTS = new Points(Points.Kind.SOBOL, 0);

    /** The least and the most work of a survey, in the units of {@link Kernel#cost}. Between them it has a sixteenth of the run's points. */
    private static final double LEAST_WORK = 0x1p25;

    private static final double MOST_WORK = 0x1p33;

    /** The cost of noting one value. */
    private static final double NOTING = 2000;

    /** A mean further than this many standard errors from the survey's has met something that the survey has not. */
    private static final double SURPRISE = 8;

    /** Bounds on the formula that are up to this much wider than its values so far are close enough to serve as its step. */
    private static final double CLOSE_BOUNDS = 1e3;

    /** What a formula's rare large values mean. */
    public enum Tails {
        /** They may be a singularity. */
        WATCHED,
        /** Another guard bounds them. */
        BOUNDED
    }

    private record Survey(UserFunction seen, double mean, double stdError) {}

    private final BoundFormula formula;
    private final Kernel kernel;
    private final String name;
    private final double stepOfZero;
    private final Tails tails;
    private final Memo<Long, Survey> surveys = new Memo<>(32, this::survey);

    /** How far apart the formula's values can be, by interval arithmetic. */
    private final Lazy<Double> width;

    private final Lazy<Double> hiddenStep;

    /** For {@code stepOfZero}, see {@link UserFunction#steps}. */
    public FormulaGuard(BoundFormula formula, String name, double stepOfZero, Tails tails) {
        this.formula = formula;
        this.kernel = new Kernel.Programmed(formula.program());
        this.name = name;
        this.stepOfZero = stepOfZero;
        this.tails = tails;
        this.width = new Lazy<>(() -> Lowering.width(formula.program()));
        this.hiddenStep = new Lazy<>(formula::hiddenStep);
    }

    private long surveyed(Sample sample) {
        double cost = REPLICATES * (kernel.cost() + NOTING);
        double points = Math.clamp(
                (double) sample.points() * sample.replicates() / 16 / REPLICATES, LEAST_WORK / cost, MOST_WORK / cost);
        return Math.max(Long.highestOneBit((long) points), Chunks.SMALLEST);
    }

    private Survey survey(long points) {
        UserFunction seen = new UserFunction(name, double[]::clone, value -> value[0]);
        double[] means = new double[REPLICATES];
        try (Backend.Session session = Backends.cpu().open(kernel, POINTS)) {
            Backend.Worker worker = session.workers(1).getFirst();
            for (int r = 0; r < REPLICATES; r++) {
                int replicate = r;
                for (long i = 0; i < points; i++) {
                    long index = i;
                    worker.sum(FIRST_REPLICATE + r, i, i + 1, value -> {
                        if (!Double.isFinite(value)) {
                            throw notFinite(DigitalSequence.point(
                                    POINTS, FIRST_REPLICATE + replicate, kernel.dimensions(), index));
                        }
                        means[replicate] += seen.applyAsDouble(new double[] {value}) / (double) points;
                    });
                }
                Cancellation.check();
            }
        }
        double mean = Arrays.stream(means).average().orElseThrow();
        double spread = Norm.L2.of(Arrays.stream(means).map(each -> each - mean).toArray());
        return new Survey(seen, mean, spread / Math.sqrt(REPLICATES * (REPLICATES - 1.0)));
    }

    @Override
    public Optional<String> whyNotFinite(double[] point) {
        return formula.whyNotFinite(point);
    }

    /**
     * A jump that the survey has missed, and that some replicates have met, leaves a gap between them. One that all of them have met
     * moves their mean away from the survey's.
     */
    @Override
    public double unseen(Sample sample) {
        long points = surveyed(sample);
        Survey survey = surveys.get(points);
        double step = boundsServe(survey) ? width.get() : survey.seen.step(stepOfZero);
        if ((double) sample.points() * sample.replicates() > (double) points * REPLICATES) {
            double surprise = Math.abs(sample.mean() - survey.mean);
            double expected = Math.hypot(
                    Math.hypot(survey.stdError, sample.sampling()), 2 * step / (double) (points * REPLICATES));
            step = Math.max(
                    step,
                    (double) sample.points() * Math.max(sample.gap(), surprise > SURPRISE * expected ? surprise : 0));
        }
        return Math.min(Math.max(step, hiddenStep.get()), width.get()) * sample.twoPoints();
    }

    /** Where the survey has seen only one value, or only a few large ones, the formula's bounds say what a rare point can hold. */
    private boolean boundsServe(Survey survey) {
        double seen = survey.seen.step(Math.max(stepOfZero, 1));
        return survey.seen.nearlyConstant()
                ? width.get() <= Numbers.LARGEST
                : heavy(survey).isPresent() && width.get() <= CLOSE_BOUNDS * seen;
    }

    private Optional<String> heavy(Survey survey) {
        return tails == Tails.WATCHED
                ? survey.seen.tails().distrust(new Sample(1, 1, survey.mean, 0))
                : Optional.empty();
    }

    @Override
    public Optional<String> distrust(Sample sample) {
        Survey survey = surveys.get(surveyed(sample));
        return heavy(survey).filter(_ -> !boundsServe(survey));
    }
}
