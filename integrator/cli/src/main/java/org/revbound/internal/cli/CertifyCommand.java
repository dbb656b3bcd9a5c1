package org.revbound.internal.cli;

import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.revbound.Certificate;
import org.revbound.Mechanism;
import org.revbound.Problem;
import org.revbound.Values;
import org.revbound.Version;
import org.revbound.internal.cli.command.Action;
import org.revbound.internal.cli.options.DualOptions;
import org.revbound.internal.cli.options.FormatOption;
import org.revbound.internal.cli.options.MechanismOptions;
import org.revbound.internal.cli.options.ValuesOptions;
import org.revbound.internal.cli.output.Exit;
import org.revbound.internal.cli.output.Format;
import org.revbound.internal.cli.output.Report;
import org.revbound.internal.cli.output.Rounded;
import org.revbound.internal.cli.output.Row;
import org.revbound.internal.cli.output.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "certify",
        description = "Searches for violated constraints. A search is evidence, not a proof.",
        subcommands = {CertifyCommand.OfDual.class, CertifyCommand.OfMechanism.class},
        footerHeading = "%nExamples:%n",
        footer = {"  revbound certify dual --m 1000", "  revbound certify mechanism --mechanism sja --m 6"})
final class CertifyCommand {
    private static final int COORDINATES_SHOWN = 4;

    abstract static class Search implements Action {
        @Mixin
        ValuesOptions values = new ValuesOptions();

        @Option(
                names = "--effort",
                paramLabel = "E",
                description = "Multiplies the number of points searched. Default: 1.")
        double effort = 1;

        @Option(names = "--seed", paramLabel = "S", description = "Default: 1.")
        long seed = 1;

        @Option(names = "--threads", paramLabel = "T", description = "Default: the cores that the process may use.")
        int threads = Runtime.getRuntime().availableProcessors();

        @Mixin
        FormatOption format = new FormatOption();

        Certificate.Search search() {
            return new Certificate.Search(seed, effort, threads);
        }

        /** {@code bound} is asked for only where the search found nothing. */
        int report(
                Terminal terminal,
                String subject,
                List<Values> all,
                Function<Values, Certificate> certify,
                Function<Values, OptionalDouble> bound) {
            boolean passed = true;
            try (Report report = format.open(terminal)) {
                for (Values goods : all) {
                    Certificate certificate = certify.apply(goods);
                    OptionalDouble limit = certificate.passed() ? bound.apply(goods) : OptionalDouble.empty();
                    Supplier<Row> head = () -> new Row()
                            .data("subject", subject)
                            .data("values", goods.toString())
                            .both("m", goods.m());
                    if (format.value() == Format.JSON) {
                        report.add(head.get()
                                .data("passed", certificate.passed())
                                .data(
                                        "conditions",
                                        certificate.conditions().stream()
                                                .map(condition -> describe(new Row(), condition, goods))
                                                .toList())
                                .data("upperBound", limit)
                                .data("points", certificate.points())
                                .data("seed", seed)
                                .data("version", Version.current()));
                    } else {
                        certificate
                                .conditions()
                                .forEach(condition -> report.add(
                                        describe(head.get(), condition, goods).data("upperBound", limit)));
                    }
                    limit.ifPresent(value -> report.footer(
                            "m = " + goods.m() + ": if the dual is feasible, no mechanism earns more than "
                                    + Rounded.digits(value, 10, RoundingMode.CEILING)));
                    passed &= certificate.passed();
                }
            }
            terminal.note(passed ? "no violation found. A search is evidence, not a proof." : "found a violation");
            return passed ? Exit.DONE : Exit.CHECK_FAILED;
        }
    }

    private static Row describe(Row row, Certificate.Condition condition, Values goods) {
        int good = condition.good().orElse(-1);
        return row.both("condition", condition.name())
                .data("passed", condition.passed())
                .shown("verdict", condition.passed() ? "ok" : "VIOLATED")
                .data("margin", condition.margin())
                .shown("worst margin", Rounded.digits(condition.margin(), 3))
                .both("good", good < 0 ? null : good + 1)
                .both(
                        "goodName",
                        good < 0 || goods.names().isEmpty()
                                ? null
                                : goods.names().get(good))
                .data("point", condition.point())
                .shown("at", brief(condition.point()))
                .data("misreport", condition.misreport().isEmpty() ? null : condition.misreport())
                .shown("misreport", condition.passed() ? "" : brief(condition.misreport()));
    }

    private static String brief(List<Double> point) {
        return point.isEmpty()
                ? ""
                : point.stream()
                        .limit(COORDINATES_SHOWN)
                        .map(x -> Rounded.digits(x, 6))
                        .collect(Collectors.joining(", ", "(", point.size() > COORDINATES_SHOWN ? ", ...)" : ")"));
    }

    @Command(
            name = "dual",
            sortOptions = false,
            abbreviateSynopsis = true,
            description =
                    "Searches for violations of non-negativity, the boundary conditions (8) and (9), the divergence condition (10) and continuity. For the score dual it tests the virtual values, which may be negative.",
            footerHeading = "%nExamples:%n",
            footer = {"  revbound certify dual --values exp --m 1000", "  revbound certify dual --m 10 --scale 0.999"})
    static final class OfDual extends Search {
        @Mixin
        DualOptions dual = new DualOptions();

        @Override
        public int run(Terminal terminal) {
            return report(
                    terminal,
                    "dual:" + dual.dual().name(),
                    values.list(terminal, dual.goods()),
                    goods -> Certificate.ofDual(goods, dual.dual(), search()),
                    goods -> Problem.dual(goods, dual.dual()).exact());
        }
    }

    @Command(
            name = "mechanism",
            sortOptions = false,
            abbreviateSynopsis = true,
            description = "Searches for a profitable misreport (IC) and for a negative utility (IR).",
            footerHeading = "%nExamples:%n",
            footer = {
                "  revbound certify mechanism --menu examples/uniform-optimal.csv",
                "  revbound certify mechanism --mechanism proportional --values exp --m 10 --charge-everyone"
            })
    static final class OfMechanism extends Search {
        @Mixin
        MechanismOptions mechanism = new MechanismOptions();

        @Option(
                names = "--charge-everyone",
                description =
                        "Gives every buyer the outcome of the highest one, without the choice of buying nothing. That breaks IR.")
        boolean chargeEveryone;

        @Override
        public int run(Terminal terminal) {
            Mechanism chosen = mechanism.only(values.selections());
            chosen.notes().forEach(terminal::note);
            return report(
                    terminal,
                    "mechanism:" + chosen.name(),
                    values.list(terminal, chosen.goods()),
                    goods -> Certificate.ofMechanism(goods, chargeEveryone ? forced(chosen, goods) : chosen, search()),
                    _ -> OptionalDouble.empty());
        }

        private static Mechanism forced(Mechanism mechanism, Values goods) {
            double[] shares = new double[goods.m()];
            double price = mechanism
                    .function(goods)
                    .outcome(DoubleStream.generate(() -> 1e150).limit(goods.m()).toArray(), shares);
            return Mechanism.of(mechanism.name(), (_, allocation) -> {
                System.arraycopy(shares, 0, allocation, 0, shares.length);
                return price;
            });
        }
    }
}
