# shellcheck shell=bash
# The prompt: the JDK's jshell, with the module jshell/ in both of its processes.
: "${root:?}"

# Sets the array `jshell` to the command. Takes that module's JAR, its whole class path, and the user's arguments.
jshell_for() {
  local folder argument sources=$root/src/main/java:$root/toolkit/src/main/java engine=(--execution waylark)
  for folder in "$root"/{src,protocols/*}/target/generated-sources/waylark; do
    sources+=:$folder
  done
  # jshell refuses a second engine, and the user's own comes first.
  for argument in "${@:3}"; do
    if [[ $argument == --execution* || $argument == -execution* ]]; then engine=(); fi
  done
  jshell=("$JAVA_HOME/bin/jshell" --class-path "$2" "${engine[@]}" -R--enable-native-access=ALL-UNNAMED)
  jshell+=("-J--class-path=$1" -J--add-opens=jdk.jshell/jdk.jshell=ALL-UNNAMED "-J-Dwaylark.sources=$sources")
  jshell+=(-J-XX:+UseSerialGC -J-XX:TieredStopAtLevel=1)
  jshell+=(--startup DEFAULT --startup "$root/scripts/waylark.jsh" --startup "$root/scripts/plasma.jsh" "${@:3}")
}

command_jshell() {
  if has_desktop; then prepare run window; else prepare run window headless; fi
  build jshell
  jshell_for "$(jar_of jshell)" "$(classpath_of jshell)" "$@"
  exec_on_a_desktop "${jshell[@]}"
}
