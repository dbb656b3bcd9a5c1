package org.revbound.internal.bench.coverage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.revbound.ClosedForms;
import org.revbound.Dual;
import org.revbound.Form;
import org.revbound.Mechanism;
import org.revbound.Method;
import org.revbound.Problem;
import org.revbound.Validation;
import org.revbound.Values;
import org.revbound.internal.cli.output.Rows;
import org.revbound.internal.exact.BundleLaw;
import org.revbound.internal.facade.Facades;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.support.Lazy;
import org.revbound.internal.model.NamedGoods;
import org.revbound.internal.numeric.Roots;

/** The rows of the coverage study. */
final class Studies {
    static final String PAPER = "The paper's integrals";

    private static final String ALMOST_EXACT = "Cases in which an estimator is almost exact";
    private static final List<Method> BOTH = List.of(Method.DIRECT, Method.SMOOTH);
    private static final List<String> OTHER_VALUES = List.of(
            "uniform(1,2)",
            "beta(2,3)",
            "beta(0.2,0.5)",
            "lognormal(0,0.5)",
            "lognormal(0,3)",
            "lomax(3)",
            "lomax(1.2)",
            "discrete(0:0.3,1:0.6,10:0.1)",
            "discrete(1:0.6,2:0.39999,1000:0.00001)");

    private final List<Study> studies = new ArrayList<>();

    private Studies() {}

    static List<Study> all() {
        Studies all = new Studies();
        for (int m : new int[] {1, 2, 10, 100, 1000}) {
            all.paper(m);
        }
        for (int m : new int[] {2, 10, 100}) {
            all.otherValues(m);
            all.scoreDuals(m);
        }
        all.furtherFamilies(2);
        all.furtherFamilies(10);
        all.ownFunctions();
        all.studies.addAll(FormulaStudies.all());
        all.almostExact();
        return all.studies;
    }

    private void add(String group, String name, int m, List<Method> methods, Supplier<Problem> problem) {
        Lazy<Problem> once = new Lazy<>(problem);
        methods.forEach(method -> studies.add(new Study(group, name, m, method, once)));
    }

    private void paper(int m) {
        for (String spec : Validation.DEFAULT_VALUES) {
            Values values = Values.parse(spec, m);
            boolean uniform = spec.equals("uniform");
            List<Method> radial = uniform ? List.of(Method.DIRECT) : BOTH;
            add(PAPER, spec + " dual", m, radial, () -> Problem.dual(values, Dual.paper()));
            List<Mechanism> mechanisms = new ArrayList<>(List.of(Mechanism.separate(), Mechanism.bundle()));
            // With equal rates, Proportional is the bundle.
            if (uniform ? m <= 10 : !values.isIdentical()) {
                mechanisms.add(uniform ? Mechanism.straightJacket() : Mechanism.proportional());
            }
            for (Mechanism mechanism : mechanisms) {
                String name = spec + " " + mechanism.name();
                add(
                        PAPER,
                        name,
                        m,
                        m == 1000 && !uniform
                                ? List.of(Method.DIRECT)
                                : mechanism.name().equals("bundle") ? BOTH : radial,
                        () -> Problem.revenue(values, mechanism));
                if (m < 1000) {
                    add(PAPER, name + " utility", m, radial, () -> Problem.revenue(values, mechanism, Form.UTILITY));
                }
            }
        }
        add(
                PAPER,
                "uniform trivial dual",
                m,
                List.of(Method.DIRECT),
                () -> Problem.dual(Values.uniform(m), Dual.trivial()));
        if (m == 2) {
            add(
                    PAPER,
                    "uniform optimal dual",
                    m,
                    List.of(Method.DIRECT),
                    () -> Problem.dual(Values.uniform(m), Dual.optimal()));
            Mechanism menu = Mechanism.menu("optimal", new double[][] {{1, 0}, {0, 1}, {1, 1}}, new double[] {
                2.0 / 3, 2.0 / 3, (4 - Math.sqrt(2)) / 3
            });
            add(
                    PAPER,
                    "uniform optimal menu",
                    m,
                    List.of(Method.DIRECT),
                    () -> Problem.revenue(Values.uniform(m), menu).withExact((12 + 2 * Math.sqrt(2)) / 27));
        }
    }

    private void furtherFamilies(int m) {
        String group = "Further families";
        for (String spec : List.of("gamma(0.3,2)", "weibull(0.5,1)", "pareto(2.5,1)", "truncnormal(1,2,0,inf)")) {
            Values values = Values.parse(spec, m);
            add(group, spec + " bundle", m, BOTH, () -> Problem.revenue(values, Mechanism.bundle()));
            add(group, spec + " rare bundle", m, List.of(Method.AUTO), () -> rareBundle(values, 1e-6));
        }
    }

    /** Each estimator is exact, or constant, in some case. Near that case, only rare points carry its error. */
    private void almostExact() {
        // The diagonal method, for normal values of equal spread.
        almostExact("truncnormal(50,10,0,inf)", 4, 180);
        almostExact("truncnormal(60,10,0,inf)", 5, 290);
        almostExact("truncnormal(40,10,0,inf)", 2, 70);
        almostExact("truncnormal(35,10,0,inf)", 3, 95);
        almostExact("truncnormal(45,10,0,inf)", 30, 1300);
        almostExact("truncnormal(50,10,0,95)", 3, 150);
        almostExact("truncnormal(100,10,0,inf)x3,truncnormal(42,10,0,inf)", 4, 330);
        almostExact("truncnormal(42,10,0,inf),truncnormal(50,10.00001,0,inf)", 2, 90);
        almostExact("gamma(100000,1)", 3, 299_900);
        almostExact("beta(1000,1000)", 2, 0.995);
        almostExact("lognormal(0,0.001)", 2, 1.9995);
        almostExact("weibull(3.6,1)", 3, 2.5);
        // The diagonal method, for two symmetric goods that are sold at their centre.
        almostExact("uniform", 2, 1.0001);
        almostExact("uniform(0,1),uniform(0,1.001)", 2, 1);
        almostExact("beta(2,2)", 2, 0.9999);
        almostExact("beta(0.5,0.5)", 2, 1.000001);
        // The tail estimator, for one good.
        almostExact("lomax(3),discrete(0:0.9999,100:0.0001)", 2, 100);
        almostExact("exp,discrete(0:0.999999,10:0.000001)", 2, 14);
        almostExact("exp,uniform(0,0.000001)", 2, 10);
        almostExact("discrete(1:0.5,2:0.5),discrete(0:0.99999,1:0.00001)", 2, 2);
        // The radial method, for equal rates.
        add(
                ALMOST_EXACT,
                "exp(1.000001..1) dual",
                10,
                List.of(Method.SMOOTH),
                () -> Problem.dual(Values.parse("exp(1.000001..1)", 10), Dual.paper()));
        almostExact("exp(1.000001..1)", 10, 8);
        // A function of the user's own, for a constant.
        cube(
                "1 + x / 1e9, and 2 where x y z < 1e-6",
                3,
                u -> u[0] / 1e9 + (u[0] * u[1] * u[2] < 1e-6 ? 2 : 1),
                1 + 0.5e-9 + 1e-6 * (1 + Math.log(1e6) + Math.pow(Math.log(1e6), 2) / 2));
        cube("x, and 1000 more where y < 1e-5", 2, u -> u[0] + (u[1] < 1e-5 ? 1000 : 0), 0.51);
    }

    private void almostExact(String spec, int m, double price) {
        add(
                ALMOST_EXACT,
                spec + " bundle at " + Numbers.format(price),
                m,
                List.of(Method.SMOOTH),
                () -> Problem.revenue(Values.parse(spec, m), Mechanism.bundle(price)));
    }

    private void scoreDuals(int m) {
        for (String spec : List.of(
                "uniform",
                "exp(2..1)",
                "beta(0.2,0.5)",
                "lognormal(0,0.5)",
                "lognormal(0,3)",
                "lomax(3)",
                "lomax(1.2)")) {
            add(
                    "The score dual",
                    spec + " score dual",
                    m,
                    BOTH,
                    () -> Problem.dual(Values.parse(spec, m), Dual.score()));
        }
    }

    private void otherValues(int m) {
        for (String spec : OTHER_VALUES) {
            Values values = Values.parse(spec, m);
            String group = "Other values at their best prices";
            add(
                    group,
                    spec + " separate",
                    m,
                    List.of(Method.DIRECT),
                    () -> Problem.revenue(values, Mechanism.separate()));
            add(
                    group,
                    spec + " bundle",
                    m,
                    m == 100 && spec.startsWith("discrete") ? List.of(Method.DIRECT) : BOTH,
                    () -> Problem.revenue(values, Mechanism.bundle()));
        }
        for (String spec : Stream.concat(
                        Stream.of("uniform", "exp", "exp(2..1)"),
                        OTHER_VALUES.stream().skip(1))
                .toList()) {
            for (int digits : m < 100
                    ? new int[] {2, 4, 8}
                    : spec.matches("uniform|lognormal.0,0.5.|lomax.3.|discrete.0.*") ? new int[] {8} : new int[0]) {
                add(
                        "Bundles that sell with a chance of 1e-" + digits,
                        spec + " bundle",
                        m,
                        List.of(Method.DIRECT, Method.AUTO),
                        () -> rareBundle(Values.parse(spec, m), Math.pow(10, -digits)));
            }
        }
    }

    /** At the highest price that sells with at least this chance. */
    private static Problem rareBundle(Values values, double chance) {
        NamedGoods goods = Facades.inside(values);
        BundleLaw law = BundleLaw.of(goods.laws(), goods.goods(), Goods.filled(goods.m(), 1))
                .orElseThrow();
        double price = Roots.firstWhere(
                p -> law.revenue()
                        .apply(p)
                        .filter(exact -> exact.value() >= chance * p)
                        .isEmpty(),
                1e-3,
                1e100);
        return Problem.revenue(values, Mechanism.bundle((1 - 1e-9) * price));
    }

    private void ownFunctions() {
        for (double power : new double[] {0.2, 0.35, 0.45, 0.55, 0.75, 0.9}) {
            cube("x^-" + power, 1, u -> Math.pow(u[0], -power), 1 / (1 - power));
        }
        for (int m : new int[] {3, 5, 10, 30}) {
            cube("product of 2 x_j", m, u -> Arrays.stream(u).reduce(1, (product, x) -> 2 * x * product), 1);
        }
        cube("-log x", 1, u -> -Math.log(u[0]), 1);
        cube("1000 where x > 0.50001", 1, u -> u[0] > 0.50001 ? 1000 : 0, 499.99);
        cube("1 where x y < 1e-4", 2, u -> u[0] * u[1] < 1e-4 ? 1 : 0, 1e-4 * (1 + Math.log(1e4)));
        for (String spec : List.of("uniform", "exp", "lomax(1.5)", "uniform,lognormal(0,5)")) {
            Values values = Values.parse(spec, 2);
            for (Form form : spec.matches("uniform|exp") ? List.of(Form.values()) : List.of(Form.PAYMENT)) {
                own(
                        spec + " own separate " + Rows.lower(form),
                        2,
                        () -> Problem.revenue(
                                values, Mechanism.of("own", Mechanism.separate().function(values)), form),
                        Problem.revenue(values, Mechanism.separate()).exact().orElseThrow());
            }
        }
        for (String spec : List.of("uniform", "exp")) {
            for (int m : new int[] {2, 10}) {
                Values values = Values.parse(spec, m);
                own(
                        spec + " own dual",
                        m,
                        () -> Problem.dual(values, Dual.of("own", Dual.paper().function(values))),
                        ClosedForms.of(values).upperBound());
            }
        }
    }

    private void cube(String name, int m, ToDoubleFunction<double[]> function, double exact) {
        own(name, m, () -> Problem.onUnitCube(name, m, function), exact);
    }

    private void own(String name, int m, Supplier<Problem> problem, double exact) {
        add(
                "Own functions",
                name,
                m,
                List.of(Method.DIRECT),
                () -> problem.get().withExact(exact));
    }
}
