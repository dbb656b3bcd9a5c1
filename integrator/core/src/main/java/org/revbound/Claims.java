package org.revbound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.revbound.internal.exact.Hypoexponential;
import org.revbound.internal.exact.Identities;
import org.revbound.internal.exact.SumLaw;
import org.revbound.internal.kernels.Goods;

/** The paper's claims about given values that need no integration. */
final class Claims {
    /** A search costs m^2 a point, and Lemma 1 costs m quadratures. */
    static final int MAX_SEARCHED_GOODS = 1000;

    private final Values values;
    private final int m;
    private final List<Check> checks = new ArrayList<>();

    private Claims(Values values) {
        this.values = values;
        this.m = values.m();
    }

    static List<Check> check(Values values, Certificate.Search search) {
        Claims claims = new Claims(values);
        ClosedForms forms = ClosedForms.of(values);
        if (values.goods() instanceof Goods.Exponential goods) {
            claims.exponential(goods, forms);
        } else {
            claims.uniform(forms);
        }
        if (values.m() <= MAX_SEARCHED_GOODS) {
            claims.searches(search);
        }
        return claims.checks;
    }

    private void uniform(ClosedForms forms) {
        double separate = forms.separateRatio().orElseThrow();
        double bundle = forms.bundleRatio().orElseThrow();
        equal("(22)", "ratio:separate", separate, 2 * (1 + (double) m * m) / ((1.0 + m) * (1 + m)));
        atMost("(22)", "ratio:separate", separate, 2);
        // Hoeffding's inequality gives a bound that tends to 1, as (23) claims; and the bundle never earns less than
        // SRev.
        double hoeffding = 1 / ((1 - Math.sqrt(Math.log(m) / m)) * (1 - 1 / Math.sqrt(m)));
        atMost("(23)", "ratio:bundle", bundle, Math.min(separate, hoeffding));
    }

    private void exponential(Goods.Exponential goods, ClosedForms forms) {
        double highest = Arrays.stream(goods.rates()).max().orElseThrow();
        double proportional = forms.proportionalRatio().orElseThrow();
        equal(
                "(27)",
                "ratio:separate",
                forms.separateRatio().orElseThrow(),
                Math.E * forms.gOverFactorial().orElseThrow());
        atMost("(27)", "ratio:separate", forms.separateRatio().orElseThrow(), Math.E);
        equal(
                "(29)",
                "ratio:proportional",
                proportional,
                Arrays.stream(goods.rates()).map(rate -> highest / rate).sum() / m);
        atMost(
                "(29)",
                "ratio:proportional",
                proportional,
                highest / Arrays.stream(goods.rates()).min().orElseThrow());
        if (values.isIdentical()) {
            // By the route for different rates, which knows nothing of gamma*.
            SumLaw sum = new Hypoexponential(Goods.filled(m, 1 / highest));
            double price = sum.bestPrice();
            equal("Theorem 7", "optimal:bundle", price * sum.at(price).survival(), forms.upperBound());
            equal("Theorem 7", "price:bundle", price, forms.gammaStar().orElseThrow() / highest);
            appendix(forms.gammaStar().orElseThrow(), forms.gOverFactorial().orElseThrow());
        }
    }

    private void appendix(double gammaStar, double share) {
        Identities identities = new Identities(m);
        equal("(24), (31)", "g(m)", identities.recurrence(m + 0.5));
        equal("Appendix A", "g(0)", identities.g(0), -1);
        equal("Appendix A", "1 + g(gamma*)", 1 + identities.g(gammaStar), 1);
        atMost("Appendix A", "gamma*", gammaStar, m + 1);
        equal("(30)", "integral of dg/dw", identities.derivative(gammaStar));
        equal("Appendix A", "integral of g", identities.tailIntegral(m + 0.5));
        equal("(25)", "G(m)/m!", identities.positivePart(gammaStar));
        atMost("Appendix A", "G(m)/m!", share, 1);
        if (m > 1 && m <= MAX_SEARCHED_GOODS) {
            equal("Lemma 1", "simplex volume", identities.simplexVolume());
            equal("Lemma 1", "simplex moment", identities.simplexMoment());
        }
    }

    private void searches(Certificate.Search search) {
        boolean uniform = values.uniformScale().isPresent();
        searched(
                uniform ? "Theorem 4" : "Theorem 5",
                "feasible:paper",
                Certificate.ofDual(values, Dual.paper(), search));
        if (uniform && m == 2) {
            searched("Figure 2a", "feasible:trivial", Certificate.ofDual(values, Dual.trivial(), search));
            searched("Figure 2b", "feasible:optimal", Certificate.ofDual(values, Dual.optimal(), search));
        }
        for (Mechanism mechanism : Validation.mechanisms(values)) {
            searched(
                    mechanism.name().equals("proportional") ? "(28)" : "Section 1.3",
                    "truthful:" + mechanism.name(),
                    Certificate.ofMechanism(values, mechanism, search));
        }
    }

    private void equal(String claim, String quantity, Identities.Sides sides) {
        equal(claim, quantity, sides.computed(), sides.stated());
    }

    /** Definition (24) subtracts two terms that are m times its size, so the allowance grows with m. */
    private void equal(String claim, String quantity, double value, double expected) {
        add(
                Check.Kind.FORMULA,
                claim,
                quantity,
                value,
                "=",
                expected,
                Math.abs(value - expected) <= 1e-14 * (1000 + m) * Math.abs(expected));
    }

    private void atMost(String claim, String quantity, double value, double limit) {
        add(Check.Kind.FORMULA, claim, quantity, value, "<=", limit, value <= limit * (1 + 1e-12));
    }

    private void searched(String claim, String quantity, Certificate certificate) {
        double worst = certificate.conditions().stream()
                .mapToDouble(Certificate.Condition::margin)
                .min()
                .orElseThrow();
        add(Check.Kind.SEARCH, claim, quantity, worst, ">=", 0, certificate.passed());
    }

    private void add(
            Check.Kind kind,
            String claim,
            String quantity,
            double value,
            String relation,
            double expected,
            boolean passed) {
        checks.add(new Check(
                kind, claim, quantity, values.toString(), m, value, relation, expected, Optional.empty(), passed));
    }
}
