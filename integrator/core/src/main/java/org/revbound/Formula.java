package org.revbound;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.revbound.internal.certify.FormulaSearch;
import org.revbound.internal.files.Content;
import org.revbound.internal.files.TextFile;
import org.revbound.internal.formula.BoundFormula;
import org.revbound.internal.formula.Syntax;
import org.revbound.internal.formula.Typed;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.model.Integral;
import org.revbound.internal.model.NamedGoods;

/**
 * A typed formula, such as {@code max(0, sum(max(x - q, 0)) - fee)}. It is compiled for each back end, and may be an integrand, a dual or a
 * mechanism. docs/formulas.md describes the language. It is immutable.
 */
public final class Formula {
    public static final int MAX_CHARACTERS = Syntax.MOST_CHARACTERS;
    public static final int MAX_DEPTH = Syntax.MOST_DEPTH;
    public static final int MAX_OPERATIONS = Syntax.MOST_OPERATIONS;

    private final Syntax syntax;
    private final Map<String, Double> values;

    private Formula(Syntax syntax, Map<String, Double> values) {
        this.syntax = syntax;
        this.values = values;
    }

    /** An error throws an {@link InputException} whose message has a mark under its place. */
    public static Formula parse(String text) {
        return new Formula(Syntax.parse("the formula", text), Map.of());
    }

    /** Reads a formula from a text file. The path {@code -} is standard input. */
    public static Formula read(Path file) {
        Content content = Content.read(file);
        return new Formula(Syntax.parse(content.name(), TextFile.read(content)), Map.of());
    }

    /** The same formula with a value for one of its {@link #parameters}. */
    public Formula with(String parameter, double value) {
        Syntax.checkParameter(parameter);
        if (!parameters().contains(parameter)) {
            throw new InputException("the formula has no parameter " + Numbers.quote(parameter));
        }
        Map<String, Double> more = new LinkedHashMap<>(values);
        more.put(parameter, Numbers.inRange("the parameter " + parameter, value, -Numbers.LARGEST, Numbers.LARGEST));
        return new Formula(syntax, more);
    }

    /** The names that it uses without defining them. Each needs a value before the formula can be used. */
    public List<String> parameters() {
        return syntax.parameters();
    }

    /** The number of goods, if a list such as {@code [0.1, 0.2]} fixes it. */
    public OptionalInt goods() {
        return syntax.goods();
    }

    /** The text, as it was given. */
    @Override
    public String toString() {
        return syntax.text();
    }

    static Typed typed(Typed.Role role, Formula... formulas) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (Formula formula : formulas) {
            formula.values.forEach((name, value) -> {
                if (values.computeIfAbsent(name, _ -> value).doubleValue() != value) {
                    throw new InputException(
                            "the allocation and the payment give the parameter " + name + " different values");
                }
            });
        }
        return new Typed(
                role, Arrays.stream(formulas).map(formula -> formula.syntax).toList(), values);
    }

    static Integral integral(String name, NamedGoods goods, Typed typed, double scale, Form form) {
        BoundFormula formula = new BoundFormula(typed, goods.laws(), scale);
        return Integral.ofFormula(name, goods, formula, form, () -> FormulaSearch.violation(goods, formula));
    }
}
