# shellcheck shell=bash
# The commands that run a program of examples/, and the headless desktop for a machine that has none.
: "${root:?}"
declare -a java

# These are libwayland's ways to a compositor. If one is set but dead, the library's error says so.
has_desktop() {
  [[ -n ${WAYLAND_DISPLAY-} || -n ${WAYLAND_SOCKET-} || -S ${XDG_RUNTIME_DIR:-/nonexistent}/wayland-0 ]]
}

# Replaces the launcher with a main class of rigs/ that starts a compositor.
exec_headless() {
  need headless
  java_for rigs
  say "there is no Wayland desktop, so this runs on a headless sway"
  exec "${java[@]}" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 "dev.waylark.rigs.$1" "${@:2}"
}

exec_on_a_desktop() {
  if has_desktop; then exec "$@"; fi
  exec_headless HeadlessDesktop "$@"
}

# Sets the array `program` to the command for a class of examples/.
example_program() {
  java_for examples
  program=("${java[@]}" dev.waylark.examples.launch.Run "dev.waylark.examples.$1")
}

# Prints "name Class" for each example: BareWindowExample is bare-window.
examples() {
  find "$root/examples/src/main/java/dev/waylark/examples" -name '?*Example.java' -printf '%f %P\n' |
    sed -E 's/\.java//g; s/Example / /; s|/|.|g; :a; s/^([^ ]*[a-z0-9])([A-Z])/\1-\2/; ta; s/^[^ ]*/\L&/' | sort
}

command_example() {
  local class names
  class=$(examples | awk -v name="${1-}" '$1 "" == name { print $2 }')
  if [[ -z $class ]]; then
    names=$(examples | awk '{ print "  " $1 }')
    if (($# == 0)); then
      echo "$names"
      return
    fi
    say "there is no example '$1'. These exist:"$'\n'"$names"
    exit 2
  fi
  prepare run window "example:$1"
  example_program "$class"
  exec "${program[@]}" "${@:2}"
}

command_info() {
  prepare run
  example_program Info
  exec "${program[@]}"
}

command_demo() {
  local frames='' screenshot=''
  while (($#)); do
    case $1 in
      --frames=* | --screenshot=*)
        set -- "${1%%=*}" "${1#*=}" "${@:2}"
        continue
        ;;
      --frames)
        [[ ${2-} =~ ^[1-9][0-9]{0,8}$ ]] || misuse "--frames takes a number from 1 to 999999999"
        frames=$2
        ;;
      --screenshot)
        [[ -n ${2-} && ! -d $2 ]] || misuse "--screenshot takes the name of a file"
        screenshot=$2
        ;;
      -h | --help)
        usage
        return
        ;;
      *) misuse "demo has no option '$1'" ;;
    esac
    shift 2
  done
  if has_desktop; then prepare run window; else prepare run window headless; fi
  example_program Demo
  if ! has_desktop; then
    exec_headless HeadlessDemo "${screenshot:-$root/target/demo.png}" "${frames:-180}" "${program[@]}"
  fi
  if [[ -n $frames ]]; then program+=(--frames "$frames"); fi
  if [[ -z $screenshot ]]; then exec "${program[@]}"; fi
  photograph_desktop "$(realpath -m -- "$screenshot")" "${program[@]}"
}

# Runs a program on the caller's desktop, and saves the screen after two seconds.
photograph_desktop() {
  local file=$1 instead="Run with WAYLAND_DISPLAY and XDG_RUNTIME_DIR unset for a picture from a headless compositor."
  command -v grim >/dev/null || die "a screenshot of your desktop takes grim, which is not installed. $instead"
  grim -t ppm - >/dev/null || die "grim cannot photograph this desktop: it needs wlr-screencopy. $instead"
  mkdir -p -- "$(dirname -- "$file")"
  "${@:2}" &
  # A background job ignores the terminal's interrupt.
  trap 'kill $! 2>/dev/null || true' EXIT
  sleep 2
  if ! kill -0 $! 2>/dev/null; then
    wait $!
    die "the demo ended before the screenshot, which is taken after two seconds; ask for more frames"
  fi
  grim "$file"
  echo "screenshot: $file"
  wait $!
}
