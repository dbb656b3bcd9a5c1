package org.revbound.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.revbound.internal.cli.output.Screen;
import org.revbound.internal.cli.output.Terminal;

/** One run of the command line in this JVM. */
public record Run(int code, String out, String err) {
    /** Splits {@code line} at spaces, and puts each of {@code words} in place of a {@code %}. */
    public static Run of(String line, Object... words) {
        return of(_ -> {}, line, words);
    }

    public static Run of(Consumer<Terminal> prepare, String line, Object... words) {
        return on(Screen.NONE, prepare, line, words);
    }

    public static Run on(Screen screen, Consumer<Terminal> prepare, String line, Object... words) {
        Iterator<Object> next = List.of(words).iterator();
        String[] args = Pattern.compile(" ")
                .splitAsStream(line)
                .filter(word -> !word.isEmpty())
                .map(word -> word.equals("%") ? next.next().toString() : word)
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(out, err, screen);
        prepare.accept(terminal);
        return new Run(Main.run(args, terminal), out.toString(), err.toString());
    }

    /** Starts the command line in a JVM of its own. */
    public static Process start(List<String> jvmFlags, String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(jvmFlags);
        command.add(Main.class.getName());
        command.addAll(List.of(args));
        return new ProcessBuilder(command).start();
    }

    public static Run await(Process process) throws IOException {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Run(process.onExit().join().exitValue(), out, err);
    }

    public Run exits(int expected) {
        assertThat(code).as("%s%s", out, err).isEqualTo(expected);
        return this;
    }

    public List<JsonNode> json() {
        try {
            return new ObjectMapper()
                    .readerFor(JsonNode.class)
                    .<JsonNode>readValues(out)
                    .readAll();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
