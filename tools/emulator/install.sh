# Sourced by the scripts that start an emulator.

# install_once MANIFEST FOLDER COMMAND...: runs the command, unless it has filled the folder since
# the manifest changed. The stamp is written last, so a run beside this one never loads half of it.
install_once() {
  local manifest=$1 stamp=$2/.installed
  shift 2
  [[ ! $stamp -nt $manifest ]] || return 0
  exec 9<"$manifest"
  if command -v flock >/dev/null; then flock 9; fi
  if [[ ! $stamp -nt $manifest ]]; then
    "$@" >&2
    touch "$stamp"
  fi
  exec 9<&-
}
