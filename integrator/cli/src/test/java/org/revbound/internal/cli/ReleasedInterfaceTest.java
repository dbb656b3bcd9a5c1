package org.revbound.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.revbound.internal.cli.output.Rows;
import org.revbound.internal.cli.output.Terminal;
import picocli.CommandLine;

/** Holds the commands, options and fields against those that each release printed. See {@code released/README.md}. */
class ReleasedInterfaceTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");

    /** The first release's files lie in the folder itself. */
    static List<Path> releases() {
        return List.of(RELEASED, RELEASED.resolve("4452c0e"));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyReleasedOptionIsStillTakenAndNoNewOneIsRequired(Path release) throws IOException {
        List<String> released = Files.readAllLines(release.resolve("options.txt"));
        List<String> current = new ArrayList<>();
        describe(Main.parser(new Terminal(new StringWriter(), new StringWriter())), current);
        assertThat(current).containsAll(released);
        assertThat(current)
                .filteredOn(line -> line.endsWith(" required") && released.contains(line.replaceFirst(" -.*", "")))
                .isSubsetOf(released);
    }

    private static void describe(CommandLine command, List<String> lines) {
        String name = command.getCommandSpec().qualifiedName();
        lines.add(name);
        for (CommandLine.Model.OptionSpec option : command.getCommandSpec().options()) {
            for (String flag : option.names()) {
                lines.add(name + " " + flag + " takes " + option.arity()
                        + (option.splitRegex().isEmpty() ? "" : " split by " + option.splitRegex())
                        + (option.required() ? " required" : ""));
                if (option.type().isEnum()) {
                    Stream.of(option.type().getEnumConstants())
                            .forEach(choice -> lines.add(name + " " + flag + "=" + Rows.lower((Enum<?>) choice)));
                }
            }
        }
        command.getCommandSpec().positionalParameters().forEach(word -> lines.add(name + " argument " + word.index()));
        command.getSubcommands().values().forEach(subcommand -> describe(subcommand, lines));
    }

    static List<Path> outputs() throws IOException {
        List<Path> outputs = new ArrayList<>();
        for (Path release : releases()) {
            try (Stream<Path> files = Files.list(release.resolve("output"))) {
                files.sorted().forEach(outputs::add);
            }
        }
        return outputs;
    }

    @ParameterizedTest
    @MethodSource("outputs")
    void everyReleasedFieldKeepsItsTypeAndItsColumn(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        String command = lines.getFirst();
        Run released = new Run(0, String.join("\n", lines.subList(1, lines.size() - 1)), "");
        assertThat(fields(Run.of(command + " --format json"))).containsAll(fields(released));
        assertThat(Run.of(command + " --format csv").out().lines().findFirst().orElseThrow() + ",")
                .startsWith(lines.getLast() + ",");
    }

    private static Set<String> fields(Run run) {
        Set<String> fields = new TreeSet<>();
        run.json().forEach(row -> collect("", row, fields));
        return fields;
    }

    /** A field that was null may gain a value, so only its name is kept. */
    private static void collect(String path, JsonNode node, Set<String> fields) {
        fields.add(path);
        if (!node.isNull()) {
            fields.add(path + " is " + node.getNodeType());
        }
        if (node.isArray()) {
            node.forEach(item -> collect(path + "[]", item, fields));
        }
        node.properties().forEach(field -> collect(path + "." + field.getKey(), field.getValue(), fields));
    }
}
