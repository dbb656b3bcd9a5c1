package org.revbound.internal.files;

import java.util.Optional;
import java.util.function.Predicate;

/**
 * What is known of the table that is sought in a file.
 *
 * @param sheet the sheet, array or member that the user named
 * @param isKey knows the names that the table's columns may have
 * @param isLeftOut whether the user has chosen columns, and none of this name
 */
public record Wanted(Optional<String> sheet, Predicate<String> isKey, Predicate<String> isLeftOut) {
    /** For the inside of the part that the user named. */
    Wanted withoutSheet() {
        return new Wanted(Optional.empty(), isKey, isLeftOut);
    }
}
