# shellcheck shell=bash
# Builds the bench module and sets $classpath. Source it with $root set.

# shellcheck source=scripts/lib/build.sh
. "${root:?}/scripts/lib/build.sh"
ensure_built

build_bench() {
  local jars
  if ! compile -Pbench -pl bench -am; then
    cat "$build/maven.log" >&2
    exit 2
  fi
  # Copies, so that a later build cannot change a jar under a running benchmark.
  IFS=: read -ra jars <<<"$(cat "$root/bench/target/classpath.txt")"
  cp "${jars[@]}" "$root/bench/target/revbound-bench-$(version).jar" "$bench_lib"
}

bench_lib=$(mktemp -d)
with_build_lock build_bench
trap 'rm -rf "$bench_lib"' EXIT
# shellcheck disable=SC2034
classpath=$(printf '%s:' "$bench_lib"/*.jar)
