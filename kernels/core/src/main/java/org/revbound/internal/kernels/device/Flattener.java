package org.revbound.internal.kernels.device;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.apache.commons.numbers.core.Sum;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.compiler.Lowering;
import org.revbound.internal.kernels.compiler.Schedule;
import org.revbound.internal.kernels.compiler.Target;
import org.revbound.internal.kernels.device.body.Layout;
import org.revbound.internal.kernels.device.body.Mode;
import org.revbound.internal.kernels.device.generated.Constants;
import org.revbound.internal.kernels.device.generated.Dialect;
import org.revbound.internal.kernels.device.generated.TaskWriter;
import org.revbound.internal.kernels.fit.NormalTables;
import org.revbound.internal.kernels.fit.ScoredGoods;
import org.revbound.internal.kernels.integrands.Definitions;
import org.revbound.internal.kernels.points.Points;
import org.revbound.internal.kernels.program.Program;

/** Turns a {@link Kernel} into a {@link DeviceKernel}, or says why it cannot. */
final class Flattener {
    /** Without an array for each work item, ranking the values takes m^2 steps. */
    private static final int MAX_SORTED_GOODS = 256;

    private Flattener() {}

    static Optional<String> refusal(Kernel kernel) {
        return switch (kernel) {
            case Kernel.Custom _ -> Optional.of("a device cannot run a Java function of your own, or a tie tolerance");
            case Kernel.Tail _ -> Optional.of("a device cannot run the estimator for rare sales");
            case Kernel.Programmed(Program program) -> TaskWriter.refusal(Lowering.compile(program, Target.DEVICE));
            case Kernel.Revenue(Goods goods, Offer.BySize _, Kernel.Form _)
            when goods.count() > MAX_SORTED_GOODS ->
                Optional.of("a device runs prices by size for at most " + MAX_SORTED_GOODS + " goods");
            default -> Optional.empty();
        };
    }

    static DeviceKernel flatten(Kernel kernel, Points points, Dialect dialect) {
        int mode = points.shuffled() ? Mode.SHUFFLED : 0;
        return Definitions.of(kernel)
                .map(program -> generated(program, kernel.cost(), points, dialect))
                .orElseGet(() -> kernel instanceof Kernel.Diagonal diagonal
                        ? diagonal(diagonal, mode)
                        : choice((Kernel.Revenue) kernel, mode));
    }

    private static DeviceKernel generated(Program program, double cost, Points points, Dialect dialect) {
        Schedule schedule = Lowering.compile(program, Target.DEVICE);
        Constants constants = new Constants(schedule);
        DataBuilder data = new DataBuilder(constants.length());
        data.setOwn(constants.data(data::place));
        TaskWriter task = new TaskWriter(schedule, constants, dialect, points.shuffled());
        return new DeviceKernel(
                new DeviceKernel.Generated(ByteBuffer.wrap(task.write()), task.pointBits(), task.group()),
                program.goods(),
                schedule.coordinatesRead(),
                data.build(),
                constants.thresholds(),
                schedule.outputs().stream().mapToDouble(Schedule.Output::unit).toArray(),
                cost);
    }

    /** The body makes a point's values again for each group of options, and for each good that it ranks. */
    private static DeviceKernel choice(Kernel.Revenue kernel, int shuffle) {
        Goods goods = kernel.goods();
        int m = goods.count();
        boolean utility = kernel.form() == Kernel.Form.UTILITY;
        DataBuilder data = new DataBuilder(Layout.PER_GOOD * m);
        data.set(Layout.DISCOUNT, goods.tieDiscount(kernel.offer()));
        int mode = shuffle | (utility ? Mode.UTILITY_FORM : 0) | data.addValues(goods);
        double cost = utility && goods instanceof Goods.Uniform ? 2 * m + 1 : 1;
        if (kernel.offer() instanceof Offer.Menu menu) {
            data.addMenu(menu, m);
            cost *= Math.ceilDiv(menu.prices().length, Layout.GROUP) * (goods.costOfValues() + 8.0 * m);
        } else {
            data.addTable(Layout.PRICES, kernel.offer().prices());
            mode |= Mode.BY_SIZE;
            cost *= (m + 1) * (goods.costOfValues() + 4.0 * m);
        }
        return new DeviceKernel(
                new DeviceKernel.Choice(mode),
                m,
                kernel.dimensions(),
                data.build(),
                new long[0],
                new double[] {1},
                cost);
    }

    private static DeviceKernel diagonal(Kernel.Diagonal kernel, int mode) {
        int m = kernel.dimensions();
        Offer.Single offer = kernel.offer();
        ScoredGoods scored = ScoredGoods.of(kernel.goods());
        DataBuilder data = new DataBuilder(Layout.PER_GOOD * m);
        data.addScoreTables(scored.tables());
        data.setEach(Layout.WEIGHT, j -> offer.allocation()[j] * scored.scales()[j]);
        data.set(
                Layout.LEAST_SURPLUS,
                Sum.ofProducts(offer.allocation(), scored.offsets())
                        .add(-offer.price())
                        .getAsDouble());
        data.addTable(Layout.SCORE_TABLE, NormalTables.scoreOfTail().table());
        data.addTable(Layout.TAIL_TABLE, NormalTables.exponential().table());
        return new DeviceKernel(
                new DeviceKernel.Diagonal(mode),
                m,
                m,
                data.build(),
                new long[0],
                new double[] {offer.price()},
                300.0 * m);
    }
}
