package examples;

import org.revbound.ClosedForms;
import org.revbound.Estimate;
import org.revbound.Integrator;
import org.revbound.Mechanism;
import org.revbound.Problem;
import org.revbound.Values;

/** The revenue of bundling 100 uniform goods, beside its closed form and the paper's bound. */
public final class Quickstart {
    private Quickstart() {}

    public static void main(String[] args) {
        Values values = Values.uniform(100);
        Estimate estimate =
                Integrator.create().withRelativeTolerance(5e-5).integrate(Problem.revenue(values, Mechanism.bundle()));
        System.out.println(estimate);
        System.out.println("closed form " + estimate.exact().orElseThrow());
        System.out.println("upper bound " + ClosedForms.of(values).upperBound());
    }
}
