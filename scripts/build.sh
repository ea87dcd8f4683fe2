# shellcheck shell=bash
# Builds modules when their inputs have changed. Nothing is installed into the local Maven repository.
: "${root:?}"

join_with() {
  local IFS=$1
  printf '%s\n' "${*:2}"
}

# Gets the JDK, Maven, and the packages for the given needs.
prepare() {
  find_jdk
  need build "$@"
}

maven() {
  (cd "$root" && MAVEN_OPTS="-Djansi.noreset=true ${MAVEN_OPTS-}" mvn -B -ntp -Dstyle.color=never "$@" </dev/null)
}

# Names, sizes and times rather than "newer than", so that a deleted or restored file counts as a change.
fingerprint() {
  {
    echo "$JAVA_HOME $root"
    cd "$root" || exit
    find . \( -name target -o -name .git -o -path '*/src/test' -o -path ./docs -o -path ./scripts \) -prune -o \
      -type f \( -path './*/*' -o -name pom.xml \) -printf '%P %s %T@\n' | LC_ALL=C sort
  } | cksum
}

# The name ends in a version, unlike those of the JARs of sources and Javadoc.
jar_of() {
  local jar newest=
  for jar in "$root/$1"/target/waylark*[0-9T].jar; do
    if [[ -z $newest || $jar -nt $newest ]]; then newest=$jar; fi
  done
  printf '%s\n' "$newest"
}

classpath_of() {
  local dependencies
  dependencies=$(<"$root/$1/target/launcher.classpath")
  printf '%s\n' "$(jar_of "$1")${dependencies:+:$dependencies}"
}

is_built() {
  local module=$1 inputs=$2 jar jars
  [[ -f $root/$module/target/launcher.inputs && $(<"$root/$module/target/launcher.inputs") == "$inputs" ]] || return 1
  IFS=: read -ra jars <<<"$(classpath_of "$module")"
  for jar in "${jars[@]}"; do
    [[ -f $jar ]] || return 1
  done
}

build() {
  local module inputs started folder stale=()
  {
    # Two launchers must not build at once. The second finds the work done.
    flock 9
    inputs=$(fingerprint)
    for module in "$@"; do
      [[ -f $root/$module/pom.xml ]] || die "this checkout has no $module/pom.xml"
      is_built "$module" "$inputs" || stale+=("$module")
    done
    ((${#stale[@]})) || return 0
    say "building ${stale[*]}"
    started=$(date +%s.%N)
    maven -q package dependency:build-classpath -pl "$(join_with , "${stale[@]}")" -am \
      -Dmaven.test.skip=true -Dmaven.javadoc.skip=true -Dmaven.source.skip=true \
      -DincludeScope=runtime -Dmdep.outputFile=target/launcher.classpath -Dmdep.regenerateFile=true >&2 9<&- ||
      die "the build failed"
    for module in "${stale[@]}"; do
      echo "$inputs" >"$root/$module/target/launcher.inputs"
    done
    # Maven has also built what those modules need, which the next command may want.
    find "$root" -name launcher.classpath -newermt "@$started" -printf '%h\0' | while IFS= read -r -d '' folder; do
      echo "$inputs" >"$folder/launcher.inputs"
    done
  } 9<"$root/waylark"
}

# Builds a module, and sets the array `java` to a command that lacks only the main class.
java_for() {
  build "$1"
  java=("$JAVA_HOME/bin/java" --enable-native-access=ALL-UNNAMED -Djava.awt.headless=true)
  java+=("-Dwaylark.root=$root" -cp "$(classpath_of "$1")")
}
