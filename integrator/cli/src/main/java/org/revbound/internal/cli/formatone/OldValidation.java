package org.revbound.internal.cli.formatone;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.revbound.Form;
import org.revbound.Values;
import org.revbound.internal.batch.Request;
import org.revbound.internal.cli.job.ValidateCommand;
import org.revbound.internal.cli.output.Terminal;
import org.revbound.internal.estimate.Settings;
import org.revbound.internal.facade.Facades;
import org.revbound.internal.kernels.support.Lists;
import org.revbound.internal.kernels.support.Memo;
import org.revbound.internal.model.BuiltInDual;
import org.revbound.internal.model.Integral;
import org.revbound.internal.model.NamedGoods;
import org.revbound.internal.model.Pricing;

/** The integrals of a stored {@code validate}. Its plan lists their quantities, and those of each goods begin with the paper's dual. */
final class OldValidation {
    private OldValidation() {}

    static List<Request> requests(ValidateCommand command, List<String> quantities, Terminal terminal) {
        List<Values> subjects = command.values()
                .each(terminal, List.of(1, 2, 3, 10, 100, 1000), List.of("uniform", "exp", "exp(2..1)"));
        Settings settings = tuned(Facades.inside(command.runOptions().integrator(terminal)));
        int[] subject = new int[quantities.size()];
        Arrays.setAll(
                subject, i -> i == 0 ? 0 : subject[i - 1] + (quantities.get(i).equals("dual:paper") ? 1 : 0));
        Memo<Integer, NamedGoods> goods = new Memo<>(1, index -> Facades.inside(subjects.get(index)));
        return Lists.onDemand(quantities.size(), i -> request(quantities.get(i), goods.get(subject[i]), settings));
    }

    private static Settings tuned(Settings given) {
        return given.goal().unstated()
                ? given.with(given.goal()
                        .withRelativeTolerance(
                                Math.min(1, 1e-4 * given.sampling().quantile())))
                : given;
    }

    private static Request request(String quantity, NamedGoods goods, Settings settings) {
        boolean uniform = goods.uniformScale().isPresent();
        String name = quantity.split(":", -1)[1];
        Form form = quantity.endsWith(":utility") ? Form.UTILITY : Form.PAYMENT;
        Function<Pricing, Integral> revenue = pricing -> Integral.ofRevenue(name, goods, pricing, form);
        return switch (name) {
            case "paper" ->
                new Request(
                        Integral.ofDual(goods, BuiltInDual.PAPER, 1), settings, uniform ? "Theorem 4" : "Theorem 5");
            case "trivial" -> new Request(Integral.ofDual(goods, BuiltInDual.TRIVIAL, 1), settings, "Figure 2a");
            case "optimal" -> new Request(Integral.ofDual(goods, BuiltInDual.OPTIMAL, 1), settings, "Figure 2b");
            case "separate" -> new Request(revenue.apply(Pricing.separate(goods)), settings, uniform ? "(5)" : "(7)");
            case "bundle" ->
                new Request(
                        revenue.apply(Pricing.bundle(goods)),
                        settings,
                        uniform ? "(5), (6)" : goods.isIdentical() ? "Theorem 7" : "(4)");
            default -> new Request(revenue.apply(Pricing.proportional(goods)), settings, "Theorem 6");
        };
    }
}
