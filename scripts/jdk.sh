# shellcheck shell=bash
# Finds a JDK that has the final foreign function API.

is_recent_jdk() {
  [[ -x $1/bin/javac && -r $1/release && $(<"$1/release") =~ JAVA_VERSION=\"([0-9]+) ]] &&
    ((BASH_REMATCH[1] >= 22))
}

# The caller's own choice comes first.
search_jdk() {
  local home default
  default=$(readlink -f -- "$(command -v javac)" 2>/dev/null) || true
  for home in "${JAVA_HOME-}" "${default%/bin/javac}" /usr/lib{,64}/jvm/* /usr/java/* /opt/* /opt/java/* \
    ~/.sdkman/candidates/java/* ~/.jdks/* ~/.gradle/jdks/* ~/.local/share/mise/installs/java/*; do
    if [[ -n $home ]] && is_recent_jdk "$home"; then
      JAVA_HOME=$(readlink -f -- "$home")
      export JAVA_HOME
      return 0
    fi
  done
  return 1
}

find_jdk() {
  search_jdk || { install_packages openjdk-25-jdk && search_jdk; } ||
    die "found no JDK 22 or newer in JAVA_HOME, on PATH or in /usr/lib/jvm. Install one (openjdk-25-jdk where
the distribution has it, or Temurin), and set JAVA_HOME if it is somewhere else."
}
