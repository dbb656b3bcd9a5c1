package org.revbound.internal.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.revbound.InputException;
import org.revbound.internal.batch.plan.Plan;
import org.revbound.internal.batch.store.AtomicFiles;
import org.revbound.internal.batch.store.Sealed;
import org.revbound.internal.files.Content;

/** Copies of the files that a batch was planned from. They are a record for the user: the plan holds what was read from them. */
public final class Inputs {
    private final Map<String, Plan.Input> listed = new TreeMap<>();
    private final Map<String, byte[]> copies = new HashMap<>();

    private Inputs() {}

    public static Inputs read(List<String> names) {
        Inputs inputs = new Inputs();
        for (String name : names) {
            boolean piped = Content.isStandardInput(Path.of(name));
            if (!piped && !Files.isRegularFile(Path.of(name))) {
                throw new InputException(name + " is not a plain file, so a batch cannot copy it; save it first");
            }
            byte[] bytes = piped ? Content.read(Path.of(name)).bytes() : AtomicFiles.read(Path.of(name));
            Plan.Input input = new Plan.Input(
                    "inputs/" + inputs.copies.size() + "/"
                            + (piped ? "standard-input" : Path.of(name).getFileName()),
                    Sealed.sha256(bytes));
            inputs.listed.put(name, input);
            inputs.copies.put(input.path(), bytes);
        }
        return inputs;
    }

    /** Refuses an edited copy, whose editor would expect other results than the batch gives. */
    public static void verify(Path root, Map<String, Plan.Input> inputs) {
        for (Plan.Input input : inputs.values()) {
            if (!Sealed.sha256(AtomicFiles.read(root.resolve(input.path()))).equals(input.sha256())) {
                throw new InputException(
                        root.resolve(input.path()) + " was altered after the batch was planned; restore it");
            }
        }
    }

    Map<String, Plan.Input> listed() {
        return listed;
    }

    void copyInto(Path root) {
        copies.forEach((path, bytes) -> AtomicFiles.write(root.resolve(path), bytes));
    }
}
