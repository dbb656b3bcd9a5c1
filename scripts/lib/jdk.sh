# shellcheck shell=bash
# Finds a JDK 25 and exports it as JAVA_HOME. Versions are read from release files, so no JVM is started.

# These keep machine code out of the start-up cache, which is copied to other machines. Before 25.0.5 a JVM runs that code
# without asking whether its processor has the instructions, and dies of SIGILL if it does not (JDK-8388703).
# shellcheck disable=SC2034 # For the caller.
portable_cache_flags=(-XX:+UnlockDiagnosticVMOptions -XX:-AOTAdapterCaching -XX:-AOTStubCaching)

is_jdk_25() {
  local line
  [ -x "$1/bin/java" ] && [ -r "$1/release" ] || return 1
  while read -r line; do
    case $line in JAVA_VERSION=\"25[.\"]*) return 0 ;; esac
  done <"$1/release"
  return 1
}

use_jdk() {
  is_jdk_25 "$1" && export JAVA_HOME=$1
}

find_jdk() {
  local home
  use_jdk "${JAVA_HOME:-}" && return
  if home=$(command -v java); then
    home=$(readlink -f "$home")
    use_jdk "${home%/bin/java}" && return
  fi
  for home in /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/*jdk* /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    {,"${HOME:-}"}/Library/Java/JavaVirtualMachines/*/Contents/Home "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    use_jdk "$home" && return
  done
  echo "revbound: no JDK 25 found; install one (Temurin 25, or the package openjdk-25-jdk) and set JAVA_HOME to it" >&2
  exit 2
}

# Sets memory_flags. Under a cap on address space the JVM's own reservations leave no room for its threads and libraries.
fit_address_space() {
  local cap
  memory_flags=()
  cap=$(ulimit -v)
  [ "$cap" != unlimited ] || return 0
  if [ "$cap" -lt 1000000 ]; then
    echo "revbound: ulimit -v is $cap, and a JVM needs 1000000 or more" >&2
    exit 2
  fi
  # glibc reserves 64 MiB for each of its arenas, and makes eight for each core.
  export MALLOC_ARENA_MAX=2
  # shellcheck disable=SC2034 # For the caller.
  memory_flags=("-Xmx$(((cap - 700000) / 1700))m" -XX:CompressedClassSpaceSize=96m -XX:ReservedCodeCacheSize=128m)
}

# Adds the leanest collector to any memory_flags, unless the given flags or the environment choose one. A JVM refuses two.
fit_collector() {
  [ ${#memory_flags[@]} -eq 0 ] || [[ "$* ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" =~ -XX:\+Use[A-Za-z0-9]+GC( |$) ]] ||
    memory_flags+=(-XX:+UseSerialGC)
}
