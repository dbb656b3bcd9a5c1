package org.revbound.internal.table;

import java.util.Set;
import java.util.function.Predicate;

/**
 * The names by which a table's header is known.
 *
 * @param usual found in any line, they make it the header
 * @param any also the rarer ones, which count only where the usual ones are not found
 */
record Keys(Set<String> usual, Predicate<String> any) {
    boolean isUsual(String name) {
        return usual.contains(CellText.key(name));
    }
}
