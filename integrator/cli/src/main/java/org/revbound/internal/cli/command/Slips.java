package org.revbound.internal.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.revbound.InputException;
import org.revbound.internal.input.Numbers;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Natural slips on the command line. Those with one meaning are mended, and the others get a hint. */
public final class Slips {
    private static final Set<String> OF_REVENUE =
            Set.of("--menu", "--mechanism", "--size-prices", "--price", "--utility", "--allocation", "--prices");
    private static final Pattern OF_A_FILE = Pattern.compile("--(columns|sheet)(=.*)?");
    private static final Set<String> OF_DUALS = Set.of("--dual", "--shape", "--scale", "--formula");

    private Slips() {}

    public static List<String> mended(List<String> given) {
        List<String> words = new ArrayList<>(given);
        if (words.isEmpty()) {
            return words;
        }
        if (words.getFirst().equals("help")) {
            return Stream.concat(mended(words.subList(1, words.size())).stream(), Stream.of("--help"))
                    .toList();
        }
        switch (words.getFirst()) {
            case "revenue", "dual", "formula" -> words.addFirst("integrate");
            case "bounds" -> words.set(0, "bound");
            case "version" -> words.set(0, "--version");
            case "compare" -> repeatMenus(words);
            default -> {}
        }
        if (words.getFirst().matches("integrate|certify")
                && words.size() > 1
                && words.get(1).startsWith("-")
                && !words.contains("revenue")
                && !words.contains("dual")) {
            if (names(words, OF_REVENUE) || names(words, OF_DUALS)) {
                words.add(
                        1,
                        names(words, OF_DUALS) ? "dual" : words.getFirst().equals("certify") ? "mechanism" : "revenue");
            }
        }
        if (words.size() > 2 && words.subList(0, 2).equals(List.of("integrate", "formula"))) {
            // The parser would take a formula that starts with a minus sign for an option.
            words.replaceAll(word -> word.matches("(?s)-[^-].*[(\\[].*") ? " " + word : word);
        }
        if (words.stream()
                        .filter(word -> word.equals("-") || word.endsWith("=-"))
                        .count()
                > 1) {
            throw new InputException("only one file can come from standard input");
        }
        return words;
    }

    private static boolean names(List<String> words, Set<String> options) {
        return words.stream().anyMatch(word -> options.contains(word.split("=", 2)[0]));
    }

    /** {@code --menu a.csv b.csv}, as a shell makes of {@code --menu *.csv}. A --columns or a --sheet right after them is for each. */
    private static void repeatMenus(List<String> words) {
        for (int i = 1; i + 2 < words.size(); i++) {
            if (words.get(i).equals("--menu") && !isOption(words.get(i + 2))) {
                int from = i + 2;
                while (from < words.size() && !isOption(words.get(from))) {
                    from++;
                }
                int to = from;
                while (to < words.size() && OF_A_FILE.matcher(words.get(to)).matches()) {
                    to += words.get(to).contains("=") ? 1 : 2;
                }
                List<String> added = new ArrayList<>(words.subList(from, Math.min(to, words.size())));
                added.add("--menu");
                words.addAll(i + 2, added);
            }
        }
    }

    private static boolean isOption(String word) {
        return word.matches("-.+");
    }

    /** What to do instead, if the parser's complaint is about a known slip. */
    public static Optional<String> hint(ParameterException e) {
        if (!(e instanceof CommandLine.UnmatchedArgumentException unmatched)
                || unmatched.getUnmatched().isEmpty()) {
            return Optional.empty();
        }
        String word = unmatched.getUnmatched().getFirst().split("=", 2)[0];
        CommandLine.Model.CommandSpec command = e.getCommandLine().getCommandSpec();
        if (word.matches("-o|--out|--output|--out-?file")) {
            return Optional.of("there is no " + word
                    + ": results go to standard output, so add `--format csv > FILE` or `--format json > FILE`"
                    + (command.optionsMap().containsKey("--plot") ? "; --plot FILE draws them" : ""));
        }
        if (word.matches("--json|--csv")) {
            return Optional.of("write --format " + word.substring(2));
        }
        if (!command.subcommands().isEmpty() && command.parent() != null && word.startsWith("-")) {
            return Optional.of(
                    "name one of " + String.join(", ", command.subcommands().keySet()) + " before " + word);
        }
        return word.matches("(?i).*\\.(csv|tsv|txt|xlsx|npy|npz|json)")
                        && command.optionsMap().containsKey("--samples")
                ? Optional.of("say what " + Numbers.quote(word) + " is: "
                        + Stream.of("--menu", "--values-file", "--samples")
                                .filter(command.optionsMap()::containsKey)
                                .collect(Collectors.joining(" or ")))
                : Optional.empty();
    }
}
