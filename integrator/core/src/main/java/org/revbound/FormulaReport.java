package org.revbound;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What an {@link Estimate} says of the typed formula that it is the mean of.
 *
 * @param texts the formula; or a mechanism's allocation, and then its payment
 * @param violation a broken condition that a short search found. The estimate is then the formula's mean, but neither a bound nor a revenue
 */
public record FormulaReport(
        List<String> texts, Map<String, Double> parameters, Optional<Certificate.Condition> violation) {}
