package org.revbound.internal.bench.coverage;

import java.util.ArrayList;
import java.util.List;
import org.revbound.ClosedForms;
import org.revbound.Dual;
import org.revbound.Formula;
import org.revbound.Mechanism;
import org.revbound.Method;
import org.revbound.Problem;
import org.revbound.Values;
import org.revbound.internal.bench.TypedFormulas;

/** The rows of the coverage study for typed formulas: the cases of own functions, and jumps and peaks that few points meet. */
final class FormulaStudies {
    private FormulaStudies() {}

    static List<Study> all() {
        List<Study> studies = new ArrayList<>();
        for (double power : new double[] {0.2, 0.35, 0.45, 0.55, 0.75, 0.9}) {
            studies.add(cube("x[1]^-" + power, 1, 1 / (1 - power)));
        }
        for (int m : new int[] {3, 5, 10, 30}) {
            studies.add(cube("prod(2*x)", m, 1));
        }
        double corner = 1e-4 * (1 + Math.log(1e4));
        studies.add(cube("-log(x[1])", 1, 1));
        studies.add(cube("1000 * (x[1] > 0.50001)", 1, 499.99));
        studies.add(cube("prod(x) < 1e-4", 2, corner));
        studies.add(cube("x[1] + 1000 * (prod(x) < 1e-4)", 2, 0.5 + 1000 * corner));
        studies.add(cube("x[1] + 1e4 * (sum(x) < 0.01)", 2, 1));
        studies.add(cube("x[1] + 1e6 * (max(x) < 0.25)", 10, 0.5 + 1e6 / 0x1p20));
        studies.add(cube("1e4 * x[2] + x[1]^-0.95", 2, 5020));
        studies.add(cube("exp(-1e4 * sum((x - 0.3)^2))", 2, Math.PI / 1e4));
        studies.add(cube(TypedFormulas.KEISTER, 25, -1356914.098));
        for (String spec :
                List.of("uniform", "exp", "lomax(1.5)", "lognormal(0,3)", "discrete(1:0.6,2:0.39999,1000:0.00001)")) {
            Values values = Values.parse(spec, 2);
            Problem bundle = Problem.revenue(values, Mechanism.bundle());
            Formula utility = Formula.parse(TypedFormulas.BUNDLE)
                    .with("p", bundle.prices().getFirst());
            bundle.exact()
                    .ifPresent(exact -> studies.add(study(
                            spec + " typed bundle", Problem.revenue(values, Mechanism.ofUtility(utility)), exact)));
            studies.add(study(spec + " sum(x)", Problem.formula(values, Formula.parse("sum(x)")), values.surplus()));
        }
        for (String spec : List.of("uniform", "exp", "exp(2..1)")) {
            for (int m : new int[] {2, 10, 100}) {
                Values values = Values.parse(spec, m);
                Formula dual = Formula.parse(
                        spec.equals("uniform") ? TypedFormulas.UNIFORM_DUAL : TypedFormulas.EXPONENTIAL_DUAL);
                studies.add(study(
                        spec + " typed dual",
                        Problem.dual(values, Dual.of(dual)),
                        ClosedForms.of(values).upperBound()));
            }
        }
        return studies;
    }

    private static Study cube(String formula, int m, double exact) {
        return study(formula, Problem.formula(Values.uniform(m), Formula.parse(formula)), exact);
    }

    private static Study study(String name, Problem problem, double exact) {
        Problem known = problem.withExact(exact);
        return new Study("Typed formulas", name, problem.m(), Method.DIRECT, () -> known);
    }
}
