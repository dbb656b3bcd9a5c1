# shellcheck shell=bash
# Keeps .build/current an up-to-date installation of the checkout. Source it with $root set.

# shellcheck source=scripts/lib/jdk.sh
. "${root:?}/scripts/lib/jdk.sh"
# shellcheck source=scripts/lib/marks.sh
. "$root/scripts/lib/marks.sh"
# shellcheck source=scripts/lib/tornado.sh
. "$root/scripts/lib/tornado.sh"
build=$root/.build

maven() {
  if ! command -v mvn >/dev/null; then
    echo "revbound: building needs Maven 3.8 or later; install the package maven" >&2
    exit 2
  fi
  (cd "$root" && mvn -B -ntp "$@")
}

# Whether the installation is newer than every source file and folder, and was built with the SDK if there is one.
is_fresh() {
  local stamp=$build/current/started
  [ -f "$stamp" ] || return 1
  [ -z "${TORNADOVM_HOME:-}" ] || [ -f "$build/current/sdk-$(tornado_id)" ] || return 1
  [ -z "$(find "$root/pom.xml" "$root"/{kernels,integrator}/*/{pom.xml,src/main} "$root/scripts/lib" -newer "$stamp" -print -quit)" ]
}

# Whether the build $1, a host and a process, has died with the lock in hand. One on another host gets half an hour.
lock_is_stale() {
  if [ "${1% *}" = "$HOSTNAME" ]; then
    ! is_alive "${1##* }"
  else
    [ -n "$(find "$build/lock" -maxdepth 0 -mmin +30 2>/dev/null)" ]
  fi
}

# Runs a command while no other build runs in this checkout. Making a folder is atomic on network file systems too.
with_build_lock() {
  local owner waited=0
  if ! mkdir -p "$build" 2>/dev/null || [ ! -w "$build" ]; then
    echo "revbound: $root needs building but is read-only; build it as its owner, or use scripts/package" >&2
    exit 2
  fi
  # The group may write to the lock, so that those who share the checkout can clear it after a dead build.
  until mkdir -m 775 "$build/lock" 2>/dev/null; do
    owner=$(cat "$build/lock/owner" 2>/dev/null || true)
    if lock_is_stale "$owner"; then
      # Only one waiter may clear the lock of a dead build, and only if it is still that build's.
      if mkdir "$build/lock/clearing" 2>/dev/null; then
        if [ "$(cat "$build/lock/owner" 2>/dev/null)" = "$owner" ]; then rm -rf "$build/lock"; else rmdir "$build/lock/clearing"; fi
        continue
      fi
    fi
    [ $((waited++)) -ne 2 ] || echo "revbound: waiting for another build; if there is none, remove $build/lock" >&2
    sleep 1
  done
  (umask 022 && echo "$HOSTNAME $$" >"$build/lock/owner")
  trap 'rm -rf "$build/lock"' EXIT
  "$@"
  rm -rf "$build/lock"
  trap - EXIT
}

# Runs Maven with its output in a log.
compile() {
  maven -q package -DskipTests "$@" >"$build/maven.log" 2>&1 </dev/null
}

install_fresh() {
  is_fresh && return
  command -v mvn >/dev/null || maven
  [ ! -t 2 ] || echo "revbound: building..." >&2
  local new jar jars modules=integrator/cli
  fit_address_space
  fit_collector "${MAVEN_OPTS:-}"
  [ ${#memory_flags[@]} -eq 0 ] || local -x JAVA_TOOL_OPTIONS="${memory_flags[*]} ${JAVA_TOOL_OPTIONS:-}"
  new=$(mktemp -d "$build/build.XXXXXX")
  chmod 755 "$new"
  mkdir "$new"/{bin,lib,libexec}
  touch "$new/started"
  if ! compile -pl "$modules" -am; then
    cat "$build/maven.log" >&2
    echo "revbound: the build failed" >&2
    rm -rf "$new"
    exit 2
  fi
  IFS=: read -ra jars <<<"$(cat "$root/integrator/cli/target/classpath.txt")"
  cp "${jars[@]}" "$root/integrator/cli/target/revbound-cli-$(version).jar" "$new/lib"
  # One jar lists the others by relative names, so the installation can move.
  # The export lets the program load the Vector API when it needs it.
  {
    printf '%s\n' 'Main-Class: org.revbound.internal.cli.Main' 'Add-Exports: java.base/jdk.internal.module' 'Enable-Native-Access: ALL-UNNAMED'
    printf 'Class-Path:'
    for jar in "$new"/lib/*.jar; do printf ' %s\n ' "${jar##*/}"; done
    echo
  } >"$new/manifest"
  "$JAVA_HOME/bin/jar" --create --date=2026-01-01T00:00:00Z --file "$new/lib/revbound-launch.jar" --manifest "$new/manifest" 2>>"$build/maven.log"
  rm "$new/manifest"
  if [ -n "${TORNADOVM_HOME:-}" ]; then
    touch "$new/sdk-$(tornado_id)"
    rm -rf "$root/kernels/tornado/target"
    if compile -pl kernels/tornado -am; then
      cp "$root/kernels/tornado/target/revbound-tornado-$(version).jar" "$new/lib/revbound-tornado.jar"
    else
      echo "revbound: going on without TornadoVM, since the build against its SDK failed; see $build/maven.log" >&2
    fi
  fi
  cp "$root/scripts/lib/launcher" "$new/bin/revbound"
  cp "$root"/scripts/lib/{jdk,marks,tornado}.sh "$new/libexec"
  cat "$new"/lib/*.jar "$new"/bin/* "$new"/libexec/* | cksum | cut -d' ' -f1 >"$new/lib/build-id"
  # Both steps only speed up the start.
  "$JAVA_HOME/bin/java" -cp "$new/lib/revbound-launch.jar" org.revbound.internal.cli.ClassUpgrade "$new"/lib/picocli-*.jar >/dev/null 2>&1 || true
  "$JAVA_HOME/bin/java" "-XX:AOTCacheOutput=$new/lib/revbound.aot" "${portable_cache_flags[@]}" -Drevbound.code=scalar -cp "$new/lib/revbound-launch.jar" org.revbound.internal.cli.Rehearsal >/dev/null 2>&1 || true
  mkdir -m 1777 "$new/in-use"
  [ ! -d "$build/current" ] || touch "$build/current/"
  ln -sfn "${new##*/}" "$build/current"
  remove_unused_builds "$build"
}

version() {
  sed -n 's|^  <version>\(.*\)</version>|\1|p' "$root/pom.xml"
}

ensure_built() {
  find_jdk
  # In a subshell, so that the launcher still sees the user's own setting and can say what is wrong with it.
  if ! (find_tornado || true; is_fresh); then
    (find_tornado || true; with_build_lock install_fresh)
  fi
}
