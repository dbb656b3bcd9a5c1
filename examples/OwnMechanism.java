package examples;

import org.revbound.Certificate;
import org.revbound.Integrator;
import org.revbound.Mechanism;
import org.revbound.Problem;
import org.revbound.Values;

/** Checks and integrates a mechanism of your own: each good is won with probability x_j, for x_j^2 / 2. */
public final class OwnMechanism {
    private OwnMechanism() {}

    public static void main(String[] args) {
        Values values = Values.uniform(3);
        Mechanism lotteries = Mechanism.of("lotteries", (x, allocation) -> {
            double payment = 0;
            for (int j = 0; j < x.length; j++) {
                allocation[j] = x[j];
                payment += x[j] * x[j] / 2;
            }
            return payment;
        });

        System.out.println("truthful: "
                + Certificate.ofMechanism(values, lotteries, Certificate.Search.standard())
                        .passed());
        System.out.println(Integrator.create().withPoints(1 << 16).integrate(Problem.revenue(values, lotteries)));
    }
}
