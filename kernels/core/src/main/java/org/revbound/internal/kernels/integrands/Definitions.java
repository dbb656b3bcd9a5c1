package org.revbound.internal.kernels.integrands;

import java.util.List;
import java.util.Optional;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.program.Program;

/** Each kernel's program, from which the vector back end and the devices generate their code. */
public final class Definitions {
    private Definitions() {}

    /** Empty for a kernel that the back ends have code of their own for. */
    public static Optional<Program> of(Kernel kernel) {
        return switch (kernel) {
            case Kernel.Programmed(Program program) -> Optional.of(program);
            case Kernel.Together(List<Kernel> parts) -> {
                List<Program> each =
                        parts.stream().map(part -> of(part).orElseThrow()).toList();
                yield Optional.of(new Program(
                        each.getFirst().goods(),
                        each.getFirst().firstRank(),
                        each.stream()
                                .map(program -> program.outputs().getFirst())
                                .toList()));
            }
            case Kernel.UniformDual(int m) -> Optional.of(Duals.uniform(m));
            case Kernel.TrivialDual(int m) -> Optional.of(Duals.trivial(m));
            case Kernel.OptimalDual() -> Optional.of(Duals.optimal());
            case Kernel.ExponentialDual(Goods.Exponential goods) -> Optional.of(Duals.exponential(goods));
            case Kernel.ScoreDual dual -> Optional.of(Duals.score(dual));
            case Kernel.Revenue(Goods goods, Offer offer, Kernel.Form form) -> {
                Buyer buyer = new Buyer(goods);
                yield Revenues.of(buyer, offer, form).map(buyer::program);
            }
            case Kernel.Diagonal _, Kernel.Tail _, Kernel.Custom _ -> Optional.empty();
        };
    }
}
