package org.revbound.internal.cli.options;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.revbound.InputException;
import org.revbound.Selection;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Which part of each file is meant. {@code --columns} and {@code --sheet} belong to the file that is named last before them. */
public final class SelectionOptions {
    private static final String COLUMNS = "--columns";
    private static final String SHEET = "--sheet";
    private static final Set<String> FILES = Set.of("--menu", "--values-file", "--samples");

    /** A name in double quotes, which may hold commas; any other character of an entry; or the comma after one. */
    private static final Pattern PIECE = Pattern.compile("\"[^\"]*+\"|[^,]|,");

    @Option(
            names = COLUMNS,
            paramLabel = "LIST",
            description =
                    "The columns to read from the file named before it, by name or position: tea,milk or 2..4. A menu's price goes last. NEW=OLD renames one, as in low=Floor.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = SHEET,
            paramLabel = "NAME",
            description =
                    "The sheet to read from the file named before it, by name or position; or a table's name in .npz or JSON.")
    List<String> sheets = new ArrayList<>();

    @Spec
    @Nullable
    CommandSpec command;

    private record Part(String option, Selection selection) {}

    /** One for each time that this option names a file. */
    public List<Selection> of(String option) {
        return parts().stream()
                .filter(part -> part.option.equals(option))
                .map(Part::selection)
                .toList();
    }

    private List<Part> parts() {
        List<String> typed = Objects.requireNonNull(command).commandLine().getParseResult().matchedOptions().stream()
                .map(OptionSpec::longestName)
                .toList();
        List<Part> parts = new ArrayList<>();
        typed.stream().filter(FILES::contains).forEach(option -> parts.add(new Part(option, Selection.automatic())));
        Iterator<String> nextColumns = columns.iterator();
        Iterator<String> nextSheet = sheets.iterator();
        int named = 0;
        for (String option : typed) {
            named += FILES.contains(option) ? 1 : 0;
            if (option.equals(COLUMNS) || option.equals(SHEET)) {
                int owner = owner(option, named, parts.size());
                Part part = parts.get(owner);
                parts.set(owner, with(part, option, (option.equals(SHEET) ? nextSheet : nextColumns).next()));
            }
        }
        return parts;
    }

    /** With one file in all, the order does not matter. */
    private static int owner(String option, int filesBefore, int files) {
        if (files == 0) {
            throw new InputException(option + " goes only with a file: --menu, --values-file or --samples");
        }
        if (filesBefore == 0 && files > 1) {
            throw new InputException(
                    "this command reads several files; put " + option + " after the one that it is for");
        }
        return Math.max(filesBefore - 1, 0);
    }

    private static Part with(Part part, String option, String value) {
        Selection before = part.selection;
        boolean sheet = option.equals(SHEET);
        if (sheet ? before.sheet().isPresent() : !before.columns().isEmpty()) {
            throw new InputException(option + " is given twice for the file of " + part.option
                    + "; put each after the file that it is for" + (sheet ? "" : ", with commas between the columns"));
        }
        return new Part(part.option, sheet ? before.withSheet(value) : before.withColumns(entries(value)));
    }

    private static String[] entries(String list) {
        List<StringBuilder> entries = new ArrayList<>(List.of(new StringBuilder()));
        PIECE.matcher(list).results().forEach(piece -> {
            if (piece.group().equals(",")) {
                entries.add(new StringBuilder());
            } else {
                entries.getLast().append(piece.group());
            }
        });
        return entries.stream().map(StringBuilder::toString).toArray(String[]::new);
    }

    /** Refuses a {@code --columns} or a {@code --sheet} that belongs to no file. */
    void check() {
        parts();
    }
}
