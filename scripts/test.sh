# shellcheck shell=bash
# Every check and test. The runtime's tests run on both sides of libwayland 1.23, where buffering changed.
: "${root:?}"

command_test() {
  prepare test
  check_scripts
  "$root/jextract/verify"
  local newer=
  if ! is_recent_libwayland "$(library_path libwayland-client.so.0)"; then
    newer=${XDG_CACHE_HOME:-$HOME/.cache}/waylark/libwayland-1.23-$(uname -m)
    is_recent_libwayland "$newer/libwayland-client.so.0" || fetch_libwayland "$newer"
  fi

  maven -Pchecks verify

  if [[ -n $newer ]]; then
    say "testing the runtime again, on libwayland 1.23"
    LD_LIBRARY_PATH=$newer${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH} maven test -pl src -am -Dwaylark.test.libwayland=1.23 \
      '-Dsurefire.excludes=dev/waylark/scanner/**,dev/waylark/testing/**,**/*$*'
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

# This function came with 1.23.
is_recent_libwayland() {
  grep -qs wl_display_create_queue_with_name "$1"
}

# Unpacks the library from the backports of this machine's own Debian source. apt keeps its state in a folder of
# ours and runs none of its hooks, so the system's lists and packages stay as they are.
fetch_libwayland() (
  local folder=$1 codename mirror state
  codename=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
  mirror=$(apt-get indextargets --no-release-info --format "\$(RELEASE) \$(REPO_URI)" 2>/dev/null |
    awk -v codename="$codename" '$1 == codename && !found++ { print $2 }') || true
  local by_hand="Put a libwayland-client.so.0 of version 1.23 or newer into $folder, and try again."
  [[ -n $mirror ]] || die "this machine has no Debian source to take libwayland 1.23 from. $by_hand"

  say "fetching libwayland from $codename-backports"
  state=$(mktemp -d)
  trap 'rm -rf -- "$state"' EXIT
  cd "$state" || exit
  mkdir -p lists/partial cache parts "$folder"
  echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $codename-backports main" >sources.list
  cat >apt.conf <<END
Dir::Etc::SourceList "$state/sources.list";
Dir::Etc::SourceParts "$state/parts";
Dir::State::Lists "$state/lists";
Dir::Cache "$state/cache";
APT::Sandbox::User "$(id -un)";
Acquire::Languages "none";
Acquire::Retries "3";
#clear APT::Update::Pre-Invoke;
#clear APT::Update::Post-Invoke;
#clear APT::Update::Post-Invoke-Success;
END
  {
    apt-get -qq -c apt.conf update &&
      apt-get -qq -c apt.conf download "libwayland-client0/$codename-backports" &&
      dpkg-deb -x libwayland-client0_*.deb unpacked &&
      cp -L unpacked/usr/lib/*/libwayland-client.so.0 "$folder/incoming" &&
      is_recent_libwayland "$folder/incoming" &&
      mv "$folder/incoming" "$folder/libwayland-client.so.0"
  } >&2 || die "cannot get libwayland 1.23 from $codename-backports. $by_hand"
)
