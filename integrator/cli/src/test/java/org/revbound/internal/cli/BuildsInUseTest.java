package org.revbound.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shell functions that decide which of a checkout's old builds may go, and whether a build still holds the lock. */
class BuildsInUseTest {
    @Test
    void aRebuildRemovesOnlyOldBuildsThatNothingUses(@TempDir Path builds) throws IOException {
        String script = """
                set -eu
                . ../../scripts/lib/marks.sh
                cd "$1"
                mkdir -p build.{running,ended,remote,unused,recent,current}/in-use
                ln -s build.current current
                mark_in_use build.running
                bash -c "$(declare -f); mark_in_use build.ended"
                touch 'build.remote/in-use/another-host 1'
                touch -t 202001010000 build.{running,ended,remote,unused,current}
                remove_unused_builds .
                echo build.*
                """;
        assertThat(Run.await(new ProcessBuilder("bash", "-c", script, "bash", builds.toString()).start())
                        .exits(0)
                        .out())
                .isEqualTo("build.current build.recent build.remote build.running\n");
    }

    /** Process 1 lives and is root's, and root asks as nobody, so kill is refused. */
    @Test
    void aBuildLockIsStaleOnlyOnceItsOwnerHasEnded(@TempDir Path root) throws IOException {
        String script = """
                set -eu
                root=../..
                . ../../scripts/lib/build.sh
                chmod 755 "$1"
                build=$1
                mkdir "$build/lock"
                as_user=()
                [ "$(id -u)" -ne 0 ] || as_user=(setpriv --reuid=65534 --regid=65534 --clear-groups)
                verdict() {
                  ${as_user[@]+"${as_user[@]}"} bash -c "$(declare -f; declare -p build)"'; lock_is_stale "$1" && echo stale || echo live' bash "$1"
                }
                verdict "$HOSTNAME 1"
                verdict "$HOSTNAME $(bash -c 'echo $$')"
                verdict 'another-host 1'
                touch -t 202001010000 "$build/lock"
                verdict "$HOSTNAME 1"
                verdict 'another-host 1'
                """;
        assertThat(Run.await(new ProcessBuilder("bash", "-c", script, "bash", root.toString()).start())
                        .exits(0)
                        .out()
                        .lines())
                .containsExactly("live", "stale", "live", "live", "stale");
    }
}
