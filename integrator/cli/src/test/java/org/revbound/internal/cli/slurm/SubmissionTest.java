package org.revbound.internal.cli.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.revbound.Engine;
import org.revbound.InputException;
import org.revbound.internal.cli.Run;
import org.revbound.internal.estimate.Hardware;

/** What is handed to sbatch. {@code .ci/check-slurm} tries it on a real Slurm. */
class SubmissionTest {
    private final List<Slurm.Call> sbatch = new ArrayList<>();
    private final List<Slurm.Call> scontrol = new ArrayList<>();
    private final StringBuilder out = new StringBuilder();
    private String configuration =
            "MaxArraySize            = 4001\nSchedulerParameters     = bf_continue,max_array_tasks=2\n";
    private String afterId = "";
    private List<String> mergeOptions = List.of("--mem=2G");
    private Integer plannedThreads;

    @TempDir
    Path folder;

    private void submit(Map<String, String> environment, String... options) {
        Slurm slurm = new Slurm(environment, call -> {
            boolean submits = call.command().getFirst().equals("sbatch");
            (submits ? sbatch : scontrol).add(call);
            return submits ? sbatch.size() + afterId + "\n" : configuration;
        });
        SlurmScripts scripts = new SlurmScripts(
                folder,
                folder.resolve("launcher"),
                Map.of("JAVA_HOME", folder.toString()),
                new Hardware(Engine.AUTO, List.of(), plannedThreads),
                30);
        new Submission(
                        slurm,
                        scripts,
                        new Submission.Wishes(
                                new SbatchOptions(List.of(options)),
                                mergeOptions,
                                OptionalInt.empty(),
                                Submission.Mode.SUBMIT),
                        out::append)
                .submit(List.of(0, 1, 5));
    }

    @Test
    void arraysFitTheLimitAndTheMergeFollowsThem() {
        submit(Map.of());
        assertThat(sbatch)
                .extracting(call -> call.command().getLast())
                .containsExactly("--array=0-1", "--array=0-0", "--dependency=afterany:1:2");
        assertThat(out).hasToString("job 1: shards 0-1\njob 2: shards 5\njob 3: the merge\n");
    }

    @Test
    void aClusterWithoutArraysGetsNone() {
        configuration = "MaxArraySize = 0";
        assertThatThrownBy(() -> submit(Map.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("turned off");
        assertThat(sbatch).isEmpty();
    }

    @Test
    void theMergeTakesOneCoreOnTheUsersAccountAndPartition() {
        submit(
                Map.of("SBATCH_GPUS", "2", "SBATCH_QOS", "low"),
                "--gpus=1",
                "--exclusive",
                "-t",
                "2:00:00",
                "-A",
                "lab",
                "--part",
                "gpu",
                "-c8",
                "-qlong",
                "--mail-user=a@b");
        assertThat(sbatch.getFirst().command()).contains("--gpus=1", "--exclusive", "2:00:00");
        assertThat(sbatch.getFirst().unset()).isEmpty();
        assertThat(sbatch.getLast().command().stream()
                        .dropWhile(word -> !word.startsWith("--output"))
                        .skip(1))
                .containsExactly(
                        "--account=lab",
                        "--partition=gpu",
                        "--qos=long",
                        "--mail-user=a@b",
                        "--cpus-per-task=1",
                        "--mem=2G",
                        "--dependency=afterany:1:2");
        assertThat(sbatch.getLast().shown()).startsWith("env -u SBATCH_GPUS sbatch ");
    }

    @Test
    void allJobsGoToTheClusterThatTookTheFirst() {
        afterId = ";east";
        submit(Map.of(), "-M", "west,east");
        assertThat(scontrol)
                .extracting(call -> call.command().get(1))
                .containsExactly("--clusters=west", "--clusters=east");
        assertThat(sbatch.subList(1, 3))
                .allMatch(call -> call.command().getLast().equals("--clusters=east"));
        assertThat(out).contains("job 3: the merge, on the cluster east");
    }

    @Test
    void anEnclosingJobsResourcesAreNotInherited() throws IOException {
        submit(Map.of("SLURM_CPUS_PER_TASK", "64", "SLURM_JOB_GPUS", "0", "SLURM_CONF", "kept"));
        assertThat(sbatch).allMatch(call -> call.unset().equals(List.of("SLURM_CPUS_PER_TASK", "SLURM_JOB_GPUS")));
        assertThat(runScript(
                        sbatch.getFirst(),
                        Map.of("SLURM_ARRAY_TASK_ID", "1", "SLURM_CPUS_PER_TASK", "64", "SLURM_CPUS_ON_NODE", "2")))
                .contains("--shard 1", "--threads 2\n");
    }

    @Test
    void aJobWithoutTheUsersVariablesFindsTheJdk() throws IOException {
        submit(Map.of(), "--export=NONE");
        for (Slurm.Call call : sbatch) {
            assertThat(runScript(call, Map.of())).startsWith("JDK " + folder + " batch ");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "SBATCH_NO_REQUEUE,--requeue,false",
        "SBATCH_JOB_NAME,--job-name,true",
        "SBATCH_OPEN_MODE,--open-mode,true",
        "SBATCH_OUTPUT,--output,true"
    })
    void theUsersVariableBeatsOurDefault(String variable, String option, boolean onlyForShards) {
        submit(Map.of());
        assertThat(sbatch).allMatch(call -> has(call, option));
        sbatch.clear();
        submit(Map.of(variable, "1"));
        assertThat(sbatch).extracting(call -> has(call, option)).containsExactly(false, false, onlyForShards);
        assertThat(sbatch)
                .extracting(call -> call.unset().contains(variable))
                .containsExactly(false, false, onlyForShards);
    }

    private static boolean has(Slurm.Call call, String option) {
        return call.command().stream().anyMatch(word -> word.split("=", 2)[0].equals(option));
    }

    @Test
    void theUsersOptionsBeatOurDefaults() {
        submit(Map.of(), "--no-req", "--ntasks-per-node=8");
        assertThat(sbatch).noneMatch(call -> has(call, "--requeue"));
        assertThat(sbatch).extracting(call -> has(call, "--ntasks")).containsExactly(false, false, true);
        assertThat(sbatch.getLast().command()).contains("--no-requeue");
    }

    @Test
    void theMergeWaitsForTheUsersJobsToo() {
        mergeOptions = List.of("--dependency=afterok:7?afterok:8");
        assertThatThrownBy(() -> submit(Map.of())).hasMessageContaining("use commas");
        assertThat(sbatch).isEmpty();
        mergeOptions = List.of("--dependency=afterok:7");
        submit(Map.of());
        assertThat(sbatch.getLast().command())
                .filteredOn(word -> word.startsWith("--dep"))
                .containsExactly("--dependency=afterany:1:2,afterok:7");
    }

    @Test
    void aJobKeepsTheUsersJdkAndLimitOnThreads() throws IOException {
        plannedThreads = 4;
        submit(Map.of(), "--export=ALL,JAVA_HOME=/mine");
        assertThat(runScript(sbatch.getFirst(), Map.of("JAVA_HOME", "/mine", "SLURM_CPUS_ON_NODE", "64")))
                .startsWith("JDK /mine ")
                .contains("--threads 4\n");
        assertThat(runScript(sbatch.getFirst(), Map.of("SLURM_CPUS_ON_NODE", "2")))
                .contains("--threads 2\n");
    }

    private String runScript(Slurm.Call call, Map<String, String> environment) throws IOException {
        Path launcher = Files.writeString(folder.resolve("launcher"), "#!/bin/sh\necho \"JDK $JAVA_HOME $*\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        ProcessBuilder bash = new ProcessBuilder("bash", "-c", call.input());
        bash.environment().clear();
        bash.environment().putAll(environment);
        return Run.await(bash.start()).exits(0).out();
    }

    @Test
    void anyPathSurvivesQuoting() throws IOException {
        String word = "it's \"a\" $HOME `x` \\ %j";
        assertThat(Run.await(new ProcessBuilder("bash", "-c", "printf %s " + SlurmScripts.quote(word)).start())
                        .out())
                .isEqualTo(word);
    }
}
