package org.revbound.internal.batch.plan;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.revbound.Form;
import org.revbound.InputException;
import org.revbound.internal.batch.store.Texts;
import org.revbound.internal.formula.BoundFormula;
import org.revbound.internal.formula.Typed;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.model.BuiltInDual;
import org.revbound.internal.model.Integral;
import org.revbound.internal.model.Subject;

/** A {@link Subject} as a plan holds it. Lists of numbers are {@link NumberLists}, kept in {@link Texts}. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = StoredSubject.OfDual.class, name = "dual"),
    @JsonSubTypes.Type(value = StoredSubject.OfScore.class, name = "score"),
    @JsonSubTypes.Type(value = StoredSubject.Tolerant.class, name = "tolerant"),
    @JsonSubTypes.Type(value = StoredSubject.OneOption.class, name = "option"),
    @JsonSubTypes.Type(value = StoredSubject.Separate.class, name = "separate"),
    @JsonSubTypes.Type(value = StoredSubject.Menu.class, name = "menu"),
    @JsonSubTypes.Type(value = StoredSubject.BySize.class, name = "sizes"),
    @JsonSubTypes.Type(value = StoredSubject.OfFormula.class, name = "formula")
})
public sealed interface StoredSubject {
    record OfDual(BuiltInDual dual, double scale) implements StoredSubject {}

    record OfScore(String shapes, double scale) implements StoredSubject {}

    record Tolerant(StoredSubject strict, double tolerance) implements StoredSubject {}

    record OneOption(Form form, String allocation, double price) implements StoredSubject {}

    record Separate(Form form, String prices) implements StoredSubject {}

    record Menu(Form form, String allocations, String prices) implements StoredSubject {}

    record BySize(Form form, String prices) implements StoredSubject {}

    /** It needs version 3 of the format. */
    record OfFormula(Typed.Role role, List<String> texts, Map<String, Double> parameters, double scale, Form form)
            implements StoredSubject {}

    static StoredSubject of(Integral integral, Texts texts) {
        Function<double[], String> store =
                numbers -> texts.put(NumberLists.write(numbers, integral.goods().goods()));
        return of(integral.subject(), store, texts);
    }

    private static StoredSubject of(Subject subject, Function<double[], String> store, Texts texts) {
        return switch (subject) {
            case Subject.Tolerant(Offer offer, double tolerance) ->
                new Tolerant(of(new Subject.Revenue(offer, Form.PAYMENT), store, texts), tolerance);
            case Subject.KnownDual(BuiltInDual dual, double scale) -> new OfDual(dual, scale);
            case Subject.ScoreDual(double[] shapes, double scale) -> new OfScore(store.apply(shapes), scale);
            case Subject.Revenue(Offer.Single offer, Form form) ->
                new OneOption(form, store.apply(offer.allocation()), offer.price());
            case Subject.Revenue(Offer.Separate offer, Form form) -> new Separate(form, store.apply(offer.prices()));
            case Subject.Revenue(Offer.Menu offer, Form form) ->
                new Menu(form, store.apply(offer.allocations()), store.apply(offer.prices()));
            case Subject.Revenue(Offer.BySize offer, Form form) -> new BySize(form, store.apply(offer.prices()));
            case Subject.Formula given -> {
                Typed typed = given.formula().typed();
                yield new OfFormula(
                        typed.role(),
                        typed.texts().stream().map(texts::put).toList(),
                        typed.parameters(),
                        given.formula().scale(),
                        given.form());
            }
            case Subject.OwnDual _, Subject.OwnMechanism _, Subject.OwnFunction _ ->
                throw new InputException("a batch cannot store a Java function of your own");
        };
    }

    default Subject restore(Goods goods, Texts texts) {
        Function<String, double[]> load = stored -> NumberLists.read(texts.get(stored), goods);
        return switch (this) {
            case OfDual(BuiltInDual dual, double scale) -> new Subject.KnownDual(dual, scale);
            case OfFormula stored -> {
                Typed typed = Typed.parse(
                        stored.role, stored.texts.stream().map(texts::get).toList(), stored.parameters);
                yield new Subject.Formula(
                        new BoundFormula(typed, goods.laws(), stored.scale), stored.form, Optional::empty);
            }
            case OfScore(String shapes, double scale) -> new Subject.ScoreDual(load.apply(shapes), scale);
            case Tolerant(StoredSubject strict, double tolerance) ->
                new Subject.Tolerant(((Subject.Revenue) strict.restore(goods, texts)).offer(), tolerance);
            case OneOption(Form form, String allocation, double price) ->
                new Subject.Revenue(new Offer.Single(load.apply(allocation), price), form);
            case Separate(Form form, String prices) ->
                new Subject.Revenue(new Offer.Separate(load.apply(prices)), form);
            case Menu(Form form, String allocations, String prices) ->
                new Subject.Revenue(new Offer.Menu(load.apply(allocations), load.apply(prices)), form);
            case BySize(Form form, String prices) -> new Subject.Revenue(new Offer.BySize(load.apply(prices)), form);
        };
    }
}
