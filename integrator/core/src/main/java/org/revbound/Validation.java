package org.revbound;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.revbound.internal.estimate.Spread;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Memo;
import org.revbound.internal.values.LawParser;

/**
 * Holds the paper's numerical claims against independent computations: each integral against its closed form, and the
 * identities, ratio bounds, feasibility and truthfulness.
 */
public final class Validation {
    /** Uniform values, exponential values with rate 1, and exponential values with rates from 2 down to 1. */
    public static final List<String> DEFAULT_VALUES = List.of("uniform", "exp", "exp(2..1)");

    /** The numbers of goods that the command line checks by default. */
    public static final List<Integer> DEFAULT_GOODS = List.of(1, 2, 3, 10, 100, 1000);

    /**
     * The chance that any integral of a correct build fails, shared equally among them. It is a tenth of the one in a thousand
     * that is promised, since the replicates are only roughly normal.
     */
    private static final double FALSE_ALARM = 1e-4;

    private static final double RELATIVE_ERROR = 1e-4;
    private static final double SEARCH_EFFORT = 0.05;

    /** With exponential values the utility form's spread exceeds its mean, so four digits take 10^8 points or more. */
    private static final int MAX_GOODS_FOR_EXPONENTIAL_UTILITY = 10;

    private record Row(String claim, Supplier<Problem> problem) {}

    private final List<Row> rows;
    private final List<Supplier<Values>> settings;

    private Validation(List<Row> rows, List<Supplier<Values>> settings) {
        this.rows = rows;
        this.settings = settings;
    }

    /** For each m and each of the {@link #DEFAULT_VALUES}. */
    public static Validation ofPaper(List<Integer> goods) {
        return ofPaper(DEFAULT_VALUES, goods, false);
    }

    /**
     * For each m and each of the {@code specs}, which {@link Values#parse} reads.
     *
     * @param everyUtilityForm whether to integrate the utility form for exponential values also past m = 10, which is slow
     */
    public static Validation ofPaper(List<String> specs, List<Integer> goods, boolean everyUtilityForm) {
        Validation validation = new Validation(new ArrayList<>(), new ArrayList<>());
        // Values are made when needed, because those of a long sweep would not fit in memory together.
        Memo<Map.Entry<String, Integer>, Values> latest =
                new Memo<>(1, key -> Values.parse(key.getKey(), key.getValue()));
        for (int m : goods) {
            for (String spec : specs) {
                Values sample = LawParser.split(spec).size() == 1
                        ? Values.parse(spec, Math.min(Values.checkCount(m), 2))
                        : Values.parse(spec, m);
                validation.add(sample, m, () -> latest.get(Map.entry(spec, m)), everyUtilityForm);
            }
        }
        return validation;
    }

    /** For one list of values, which must be identical U[0,b] or all exponential. */
    public static Validation ofPaper(Values values, boolean everyUtilityForm) {
        Validation validation = new Validation(new ArrayList<>(), new ArrayList<>());
        validation.add(values, values.m(), () -> values, everyUtilityForm);
        return validation;
    }

    /** Only the given integrals, each of which needs a closed form. */
    public static Validation of(List<Problem> problems) {
        for (Problem problem : problems) {
            if (problem.exact().isEmpty()) {
                throw new InputException(problem.quantity() + " has no closed form; give it one with withExact");
            }
        }
        return new Validation(
                problems.stream().map(problem -> new Row("", () -> problem)).toList(), List.of());
    }

    private void add(Values sample, int m, Supplier<Values> values, boolean everyUtilityForm) {
        if (Dual.paperBound(sample).isEmpty()) {
            throw new InputException("the paper makes no claims for the values " + sample
                    + "; use identical uniform(0,b) or exponential ones");
        }
        boolean uniform = sample.uniformScale().isPresent();
        settings.add(values);
        rows.add(new Row(uniform ? "Theorem 4" : "Theorem 5", () -> Problem.dual(values.get(), Dual.paper())));
        if (uniform) {
            rows.add(new Row("Figure 2a", () -> Problem.dual(values.get(), Dual.trivial())));
        }
        if (uniform && m == 2) {
            rows.add(new Row("Figure 2b", () -> Problem.dual(values.get(), Dual.optimal())));
        }
        for (Mechanism mechanism : mechanisms(sample)) {
            String claim =
                    switch (mechanism.name()) {
                        case "separate" -> uniform ? "(5)" : "(7)";
                        case "bundle" -> uniform ? "(5), (6)" : sample.isIdentical() ? "Theorem 7" : "(4)";
                        default -> "Theorem 6";
                    };
            rows.add(new Row(claim, () -> Problem.revenue(values.get(), mechanism)));
            if (uniform || everyUtilityForm || m <= MAX_GOODS_FOR_EXPONENTIAL_UTILITY) {
                rows.add(new Row(claim, () -> Problem.revenue(values.get(), mechanism, Form.UTILITY)));
            }
        }
    }

    static List<Mechanism> mechanisms(Values values) {
        return values.goods() instanceof Goods.Exponential
                ? List.of(Mechanism.separate(), Mechanism.bundle(), Mechanism.proportional())
                : List.of(Mechanism.separate(), Mechanism.bundle());
    }

    /** Runs every check, and returns whether all held. It stops early if the integrator's monitor cancels. */
    public boolean run(Integrator integrator, Consumer<Check> results) {
        Integrator tuned = tune(integrator);
        AtomicBoolean passed = new AtomicBoolean(true);
        Consumer<Check> tally = results.andThen(check -> passed.compareAndSet(true, check.passed()));
        for (int i = 0; i < integrals() && !tuned.settings().monitor.cancelled(); i++) {
            tally.accept(judge(i, tuned.integrate(problem(i))));
        }
        checkClaims(tuned, tally);
        return passed.get() && !tuned.settings().monitor.cancelled();
    }

    /**
     * The integrator that {@link #run} uses: {@link Method#AUTO} becomes {@link Method#DIRECT}, and without a budget or tolerance
     * each integral runs to a relative standard error of 1e-4.
     */
    public static Integrator tune(Integrator integrator) {
        Settings given = integrator.settings();
        Integrator direct = given.method == Method.AUTO ? integrator.withMethod(Method.DIRECT) : integrator;
        boolean open = given.points == 0 && given.relativeTolerance == 0 && given.absoluteTolerance == 0;
        return open
                ? direct.withRelativeTolerance(
                        Math.min(1, RELATIVE_ERROR * Spread.quantile(1 - given.confidence, given.replicates)))
                : direct;
    }

    /** The number of integrals. */
    public int integrals() {
        return rows.size();
    }

    public Problem problem(int index) {
        return rows.get(index).problem.get();
    }

    /** The verdict on one integral's estimate, allowing for the number of integrals. */
    public Check judge(int index, Estimate estimate) {
        double exact = estimate.exact().orElseThrow();
        double allowed = Spread.quantile(FALSE_ALARM / integrals(), estimate.replicates()) * estimate.stdError();
        return new Check(
                Check.Kind.INTEGRAL,
                rows.get(index).claim,
                estimate.quantity(),
                estimate.values(),
                estimate.m(),
                estimate.estimate(),
                "=",
                exact,
                Optional.of(estimate),
                Math.abs(estimate.estimate() - exact) <= allowed);
    }

    /** Runs the checks that are not integrals. The searches and Lemma 1 stop at m = 1000. */
    public void checkClaims(Integrator integrator, Consumer<Check> results) {
        Settings given = integrator.settings();
        Certificate.Search search = new Certificate.Search(given.seed, SEARCH_EFFORT, given.threads);
        settings.stream()
                .takeWhile(_ -> !given.monitor.cancelled())
                .forEach(values -> Claims.check(values.get(), search).forEach(results));
    }
}
