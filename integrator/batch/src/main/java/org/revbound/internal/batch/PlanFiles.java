package org.revbound.internal.batch;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.revbound.InputException;
import org.revbound.internal.batch.plan.Plan;
import org.revbound.internal.batch.plan.PlannedIntegral;
import org.revbound.internal.batch.store.AtomicFiles;
import org.revbound.internal.batch.store.Sealed;
import org.revbound.internal.batch.store.Texts;

/**
 * Reads and writes a folder's plan. A {@code plan.json} of an earlier format stays as it is until the batch is extended, since
 * queued jobs of that release may still need it. Its integrals are resolved once, and kept in {@code upgraded.json}.
 */
final class PlanFiles {
    private final Path root;
    private final Texts texts;

    /** Whether the plan that was read is a migration that the folder does not hold yet. */
    private boolean unsavedUpgrade;

    PlanFiles(Path root, Texts texts) {
        this.root = root;
        this.texts = texts;
    }

    private Path current() {
        return root.resolve("plan.json");
    }

    private Path upgraded() {
        return root.resolve("upgraded.json");
    }

    boolean exist() {
        return AtomicFiles.exists(current());
    }

    Plan read(Migration migration) {
        try {
            Sealed.Content content = Sealed.read(current(), Plan.FORMAT);
            Plan plan = content.version() >= Sealed.VERSION ? content.as(Plan.class) : upgrade(content, migration);
            return plan.with(
                    plan.integrals().stream().map(PlannedIntegral::upToDate).toList(), plan.rounds());
        } catch (NoSuchFileException e) {
            throw new InputException(root + " holds no batch; make one with `batch plan`", e);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + current(), e);
        } catch (Sealed.DamagedException e) {
            throw new InputException(
                    e.getMessage()
                            + "; restore it, or delete it and repeat the same `batch plan` and `batch extend` commands with the release that first ran them",
                    e);
        }
    }

    private Plan upgrade(Sealed.Content old, Migration migration) throws IOException, Sealed.DamagedException {
        unsavedUpgrade = !AtomicFiles.exists(upgraded());
        if (unsavedUpgrade) {
            return migration.upgrade(old, root, texts);
        }
        Plan plan = Sealed.read(upgraded(), Plan.FORMAT).as(Plan.class);
        if (!plan.id().equals(old.tree().path("id").asText())) {
            throw new InputException(upgraded() + " belongs to another batch; delete it");
        }
        // The earlier release may have extended its own plan since.
        List<List<Long>> rounds = old.tree()
                .path("rounds")
                .valueStream()
                .map(round -> round.valueStream().map(JsonNode::asLong).toList())
                .toList();
        return plan.with(plan.integrals(), rounds);
    }

    /** Makes sure that the folder holds a migrated plan, so that every shard sums the same integrals whichever release runs it. */
    void keep(Plan plan) {
        if (unsavedUpgrade && !AtomicFiles.exists(upgraded())) {
            texts.save();
            Sealed.write(upgraded(), Plan.FORMAT, plan);
        }
    }

    void write(Plan plan) {
        texts.save();
        Sealed.write(current(), Plan.FORMAT, plan.version(), plan);
    }
}
