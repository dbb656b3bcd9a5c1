package org.revbound.internal.cli.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.revbound.InputException;
import org.revbound.Integration;
import org.revbound.Integrator;
import org.revbound.Problem;
import org.revbound.internal.cli.Job;
import org.revbound.internal.cli.JobCommand;
import org.revbound.internal.cli.Main;
import org.revbound.internal.cli.output.Terminal;
import org.revbound.internal.values.Numbers;

/** A batch's folder: its plan, and the copies of its input files. */
record BatchFolder(Path root, Plan plan) {
    private static final String PLAN = "plan.json";

    static BatchFolder open(Path root) {
        try {
            return new BatchFolder(root, Sealed.read(root.resolve(PLAN), Plan.FORMAT, Plan.class));
        } catch (NoSuchFileException e) {
            throw new InputException(root + " holds no batch; make one with `batch plan`", e);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + root.resolve(PLAN), e);
        } catch (Sealed.DamagedException e) {
            throw new InputException(
                    e.getMessage()
                            + "; restore it, or delete it and repeat the same `batch plan` and `batch extend` commands",
                    e);
        }
    }

    /** Plans a command. Nothing is written until the command has proved valid, and no other batch is overwritten. */
    static BatchFolder create(Path root, int shards, List<String> command, Terminal terminal) {
        Numbers.inRange("--shards", shards, 1, Plan.MAX_SHARDS);
        Map<String, Plan.Input> inputs = new TreeMap<>();
        List<String> named = new ArrayList<>();
        JobCommand parsed = Main.parseJob(
                command,
                name -> {
                    named.add(name);
                    return Path.of(name);
                },
                terminal);
        if (parsed.runOptions().hasTimeLimit()) {
            throw new InputException(
                    "a batch cannot repeat a run with --time-limit; give --points or a tolerance, and limit the time with the scheduler");
        }
        Job job = parsed.job(terminal);
        Map<String, byte[]> copies = new HashMap<>();
        for (String name : named) {
            if (!Files.isRegularFile(Path.of(name))) {
                throw new InputException(name + " is not a plain file, so a batch cannot copy it; save it first");
            }
            byte[] bytes = read(Path.of(name));
            Plan.Input input = new Plan.Input(
                    "inputs/" + copies.size() + "/" + Path.of(name).getFileName(), Sealed.sha256(bytes));
            inputs.put(name, input);
            copies.put(input.path(), bytes);
        }
        Plan plan = Plan.of(command, inputs, shards, job);
        if (Files.exists(root.resolve(PLAN))) {
            BatchFolder existing = open(root);
            if (!existing.plan.id().equals(plan.id())) {
                throw new InputException(root + " already holds another batch; choose a new folder");
            }
            return existing;
        }
        copies.forEach((path, bytes) -> AtomicFiles.write(root.resolve(path), bytes));
        return save(root, plan);
    }

    static BatchFolder save(Path root, Plan plan) {
        Sealed.write(root.resolve(PLAN), Plan.FORMAT, plan);
        return new BatchFolder(root, plan);
    }

    /** The planned command, reading the folder's copies of its files. */
    JobCommand command(Terminal terminal) {
        for (Plan.Input input : plan.inputs().values()) {
            if (!Sealed.sha256(read(root.resolve(input.path()))).equals(input.sha256())) {
                throw new InputException(
                        root.resolve(input.path()) + " was altered after the batch was planned; restore it");
            }
        }
        return Main.parseJob(
                plan.command(),
                name -> root.resolve(
                        Objects.requireNonNull(plan.inputs().get(name)).path()),
                terminal);
    }

    /** Opens one integral with the method that the plan chose. */
    Integration open(Job job, Integrator integrator, int index) {
        Plan.Integral planned = plan.integrals().get(index);
        Problem problem = job.problem(index);
        if (job.size() != plan.integrals().size()
                || !problem.quantity().equals(planned.quantity())
                || problem.m() != planned.m()) {
            throw new InputException(
                    "the command in " + root.resolve(PLAN) + " no longer gives the integrals that it lists");
        }
        return integrator.withMethod(planned.method()).open(problem);
    }

    Path results() {
        return root.resolve("results.jsonl");
    }

    private static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + file, e);
        }
    }
}
