package examples;

import org.revbound.Certificate;
import org.revbound.Dual;
import org.revbound.Integrator;
import org.revbound.Problem;
import org.revbound.Values;

/** Checks and integrates a dual of your own: z_j = x_j, which bounds revenue by the surplus. */
public final class OwnDual {
    private OwnDual() {}

    public static void main(String[] args) {
        Values values = Values.uniform(3);
        // Write z_j(x) / f(x) for every good. Here the density f is 1.
        Dual dual = Dual.of("linear", (x, z) -> System.arraycopy(x, 0, z, 0, x.length));

        Certificate certificate = Certificate.ofDual(values, dual, Certificate.Search.standard());
        certificate
                .conditions()
                .forEach(condition -> System.out.println(condition.name() + ": worst margin " + condition.margin()));
        System.out.println("feasible: " + certificate.passed() + " (evidence, not a proof)");
        System.out.println(Integrator.create().integrate(Problem.dual(values, dual)));
    }
}
