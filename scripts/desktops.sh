# shellcheck shell=bash
# Runs the tests of each feature on old and new compositors, and the runtime's and the server's on AArch64, and writes
# the table.
: "${root:?}" "${cache:?}"

results=target/desktops

# Under emulation these take minutes, or measure what the emulator does.
slow_runtime_tests='.*\.(Soak|RandomProperties|Exhaustion|Allocation|Threads)Test'
slow_runtime_methods='.*PangoTest#noTextOrFontCrashesOrComplains'
slow_server_tests='.*\.server\.RoomsTest'

command_desktops() {
  local parts=() compositors='' tests='' part failed=()
  while (($#)); do
    case $1 in
      unstable | installed | aarch64) parts+=("$1") ;;
      --on)
        [[ ${2-}, =~ ^((mutter|kwin|weston|sway),)+$ ]] || misuse "--on takes some of mutter,kwin,weston,sway"
        compositors=$2
        shift
        ;;
      --tests)
        [[ -n ${2-} ]] || misuse "--tests takes a regular expression for the names of test classes"
        tests=$2
        shift
        ;;
      *) misuse "desktops has no part or option '$1'" ;;
    esac
    shift
  done
  prepare test desktops
  if [[ -z ${parts[*]}$compositors$tests ]]; then
    rm -rf -- "${root:?}/$results"
    mkdir -p "$root/$results"
    touch "$root/$results/whole"
  fi
  mkdir -p "$root/$results"
  if ((${#parts[@]} == 0)); then
    parts=(unstable installed)
    [[ -n $compositors$tests ]] || parts+=(aarch64)
  fi
  build_tests

  local -A jobs
  for part in "${parts[@]}"; do
    "prepare_$part"
  done
  # The parts mostly wait for their compositors, so they run side by side. A background job ignores an interrupt.
  trap 'kill -- "${jobs[@]/#/-}" 2>/dev/null || true' EXIT
  set -m
  for part in "${parts[@]}"; do
    say "testing: $part, with the log in $results/$part.log"
    "run_$part" >"$root/$results/$part.log" 2>&1 </dev/null &
    jobs[$part]=$!
  done
  set +m
  for part in "${!jobs[@]}"; do
    wait "${jobs[$part]}" || failed+=("$part")
    unset "jobs[$part]"
    say "$part: $(count_of successful "$part") tests passed, and $(count_of failed "$part") failed"
    grep -E '^  (JUnit Jupiter|jqwik)' "$root/$results/$part.log" >&2 || true
  done

  # A part of a run amends the results of the last whole one.
  if [[ -e $root/$results/whole ]]; then
    "$JAVA_HOME/bin/java" -cp "$(jar_of rigs):$(jar_of testing)" dev.waylark.rigs.CompatibilityTable \
      "$root/$results" "$root/docs/shipping/compatibility.md"
    say "wrote docs/shipping/compatibility.md"
  fi
  ((${#failed[@]} == 0)) || die "failed: ${failed[*]}"
}

count_of() {
  awk -v verdict="$1" '$3 == "tests" && $4 == verdict { count += $2 } END { print count + 0 }' "$root/$results/$2.log"
}

# Gathers all that the tests need inside the checkout, since unstable sees nothing else.
build_tests() {
  local junit
  say "building the tests"
  rm -rf -- "$root"/{src,server,toolkit}/target/dependency
  maven -q package dependency:copy-dependencies -pl toolkit,server -am -DskipTests \
    -Dmaven.javadoc.skip=true -Dmaven.source.skip=true >&2 || die "the build failed"
  junit=$(basename -s .jar "$root"/toolkit/target/dependency/junit-platform-commons-*)
  maven -q -N dependency:copy "-Dartifact=org.junit.platform:junit-platform-console-standalone:${junit##*-}" \
    -Dmdep.stripVersion=true "-DoutputDirectory=$results" >&2 || die "cannot get JUnit's console"
}

# Sets the array `junit` to the arguments of `java` for a part and a module, given where that JVM sees the checkout.
junit_for() {
  local part=$1 checkout=$2 built=$2/$3/target
  local console=$checkout/$results/junit-platform-console-standalone.jar
  junit=(
    --enable-native-access=ALL-UNNAMED -XX:+UseSerialGC -Djava.awt.headless=true "-Dwaylark.root=$checkout"
    "-Dwaylark.test.results=$checkout/$results/$part.new" "-Dwaylark.test.compositors=$compositors"
    -Djunit.jupiter.execution.timeout.default=300s -cp "$built/test-classes:$built/classes:$built/dependency/*:$console"
    org.junit.platform.console.ConsoleLauncher execute --disable-banner --disable-ansi-colors --fail-if-no-tests
    --scan-classpath "$built/test-classes" --include-classname ".*\.(${tests:-[^.]*Test})"
  )
}

# As in Maven's runs, no test may find the desktop or the settings of whoever runs it.
without_desktop() {
  env -u WAYLAND_DISPLAY -u WAYLAND_SOCKET -u XDG_RUNTIME_DIR -u DISPLAY -u SWAYSOCK -u DBUS_SESSION_BUS_ADDRESS \
    -u XDG_CURRENT_DESKTOP XDG_CONFIG_HOME=/nonexistent XDG_CONFIG_DIRS=/nonexistent "$@"
}

# Prints the JDK and the libwayland of a part for the table's page, given its libwayland and its `java` command.
versions_of() {
  local jdk
  jdk=$("${@:2}" --version | awk 'NR == 1 { print $2 }')
  echo "JDK ${jdk%%[.-]*} and libwayland 1.$(readlink -- "$1" | awk -F. '{ print $(NF - 1) }')"
}

prepare_unstable() { make_unstable; }

run_unstable() {
  local junit libraries=("$cache"/unstable/usr/lib/*/libwayland-client.so.0)
  echo "Debian unstable's compositors ran with $(versions_of "${libraries[0]}" in_unstable . java)." \
    >"$root/$results/unstable.txt"
  junit_for unstable /mnt toolkit
  in_unstable toolkit java "${junit[@]}" --include-tag feature
}

prepare_installed() { unpack_compositors; }

run_installed() {
  local junit system
  system=$(sed -n 's/^VERSION_ID="\(.*\)"/\1/p' /etc/os-release)
  echo "Debian $system's ran with $(versions_of "$(library_path libwayland-client.so.0)" "$JAVA_HOME/bin/java")." \
    >"$root/$results/installed.txt"
  junit_for installed "$root" toolkit
  cd "$root/toolkit" || return
  without_desktop "$JAVA_HOME/bin/java" "${junit[@]}" --include-tag feature
}

prepare_aarch64() { make_aarch64; }

run_aarch64() {
  local junit versions module statuses=''
  versions=$(versions_of "$cache/aarch64/usr/lib/aarch64-linux-gnu/libwayland-client.so.0" "$(aarch64_java)")
  for module in src server; do
    junit_for aarch64 "$root" "$module"
    cd "$root/$module" || return
    without_desktop "$(aarch64_java)" -XX:TieredStopAtLevel=1 -Dwaylark.test.patience=120 "${junit[@]}" \
      --exclude-classname "$slow_runtime_tests|$slow_server_tests" --exclude-methodname "$slow_runtime_methods" &&
      statuses+=' 0' || statuses+=" $?"
  done
  [[ -n $tests ]] || echo "On AArch64 under qemu, with $versions, $(count_of successful aarch64) of the runtime's" \
    "and the server's tests passed and $(count_of failed aarch64) failed." >"$root/$results/aarch64.txt"
  # JUnit ends with 2 if it finds no test, as it may in one module when they are chosen by name.
  [[ $statuses == ' 0 0' || (-n $tests && $statuses =~ ^\ (0\ 2|2\ 0)$) ]]
}
