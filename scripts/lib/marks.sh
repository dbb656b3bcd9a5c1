# shellcheck shell=bash
# Keeps a checkout's builds while they are in use. A run loads classes from its build for as long as it lasts, so it leaves
# a mark there, named for its host and process. A packaged installation has no in-use folder and gets no marks.

# Whether the process $1 of this host lives. kill also fails on another user's process, which /proc may hide, so its message decides.
is_alive() {
  [[ $(LC_ALL=C kill -0 "$1" 2>&1) != *"No such process"* ]]
}

# Marks the installation $1 as used by this process, and clears the marks of this user's ended ones on this host.
mark_in_use() {
  local mark ended=()
  [ -w "$1/in-use" ] || return 0
  for mark in "$1/in-use/$HOSTNAME "*; do
    [ ! -O "$mark" ] || kill -0 "${mark##* }" 2>/dev/null || ended+=("$mark")
  done
  [ ${#ended[@]} -lt 20 ] || rm -f "${ended[@]}" 2>/dev/null || true
  { : >"$1/in-use/$HOSTNAME $$"; } 2>/dev/null || true
}

# Removes the builds in the folder $1 that were replaced a day ago or more, unless a process that marked one lives.
# A process on another host counts as alive for 90 days.
remove_unused_builds() {
  local old mark used
  while IFS= read -r old; do
    used=
    for mark in "$old"/in-use/*; do
      case ${mark##*/} in
        "$HOSTNAME "*) if is_alive "${mark##* }"; then used=yes; fi ;;
        *) [ -z "$(find "$mark" -mtime -90 2>/dev/null)" ] || used=yes ;;
      esac
    done
    [ -n "$used" ] || [ "$old" -ef "$1/current" ] || rm -rf "$old"
  done < <(find "$1" -maxdepth 1 -name 'build.*' -mtime +0)
}
