# shellcheck shell=bash
# Every check and test. The runtime's tests run on both sides of libwayland 1.23, where buffering changed.
: "${root:?}" "${cache:?}"

command_test() {
  prepare test
  check_scripts
  check_c
  "$root/jextract/verify"
  unpack_compositors
  local newer=
  if ! is_recent_libwayland "$(library_path libwayland-client.so.0)"; then
    newer=$cache/libwayland-1.23-$(uname -m)
    is_recent_libwayland "$newer/libwayland-client.so.0" || unpack_libwayland "$newer"
  fi

  maven -Pchecks verify

  if [[ -n $newer ]]; then
    say "testing the runtime again, on libwayland 1.23"
    LD_LIBRARY_PATH=$newer${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH} maven test -pl src -am -Dwaylark.test.libwayland=1.23 \
      '-Dsurefire.excludes=dev/waylark/scanner/**,dev/waylark/server/**,dev/waylark/testing/**,dev/waylark/rigs/**,**/*$*'
  fi
  say "all checks and tests passed"
}

check_scripts() {
  local file scripts=()
  while IFS= read -r -d '' file; do
    if [[ $file == *.sh ]] || head -n 1 "$file" | grep -aqE '^#!.*[/ ](ba)?sh\b'; then scripts+=("$file"); fi
  done < <(find "$root" -mindepth 1 \( -name target -o -name .git \) -prune -o \
    -type f \( -name '*.sh' -o -perm -u+x \) -print0)
  say "running ShellCheck on ${#scripts[@]} scripts"
  (cd "$root" && shellcheck --external-sources --source-path=SCRIPTDIR "${scripts[@]}")
}

# Cppcheck cannot see that the benchmarks' require(), which is in another file, ends the program.
check_c() {
  say "running Cppcheck"
  (cd "$root" && cppcheck --quiet --error-exitcode=1 --enable=warning,performance,portability \
    --suppress=nullPointer:benchmarks/src/main/c/peer.c benchmarks/src/main/c rigs/src/main/resources)
}
