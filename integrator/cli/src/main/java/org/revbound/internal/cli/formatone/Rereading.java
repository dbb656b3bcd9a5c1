package org.revbound.internal.cli.formatone;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.revbound.InputException;
import org.revbound.internal.batch.Request;
import org.revbound.internal.batch.plan.StoredSubject;
import org.revbound.internal.batch.store.Texts;
import org.revbound.internal.model.Integral;

/**
 * What today's reading of a stored batch's files makes of its integrals.
 *
 * @param corrections none if both readings agree, or if today's refuses the files
 * @param doubt null unless it refuses them. The first release may have read them rightly all the same, so its work is kept, with a warning.
 */
public record Rereading(List<Request> corrections, @Nullable String doubt) {
    static final Rereading SAME = new Rereading(List.of(), null);

    static Rereading of(List<Request> then, Supplier<List<Request>> reading) {
        try {
            List<Request> today = List.copyOf(reading.get());
            if (today.size() != then.size()) {
                throw new InputException("they give other integrals");
            }
            return same(then.getFirst().integral(), today.getFirst().integral()) ? SAME : new Rereading(today, null);
        } catch (InputException e) {
            return new Rereading(
                    List.of(), "release 0.1.0 may have misread a file of this batch; read today, " + e.getMessage());
        }
    }

    /** Whether they have the same goods and the same subject. */
    public static boolean same(Integral a, Integral b) {
        if (!a.goods().laws().equals(b.goods().laws())) {
            return false;
        }
        Texts unsaved = new Texts(Path.of(""));
        return StoredSubject.of(a, unsaved).equals(StoredSubject.of(b, unsaved));
    }

    Optional<Request> corrected(int index) {
        return corrections.isEmpty() ? Optional.empty() : Optional.of(corrections.get(index));
    }
}
