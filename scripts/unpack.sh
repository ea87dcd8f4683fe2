# shellcheck shell=bash
# Unpacks Debian packages into the user's cache. The system's package lists and packages stay as they are.
: "${root:?}"

cache=${XDG_CACHE_HOME:-$HOME/.cache}/waylark

# PipeWire and GStreamer carry Mutter's screenshots. GTK is the other side of the clipboard and of drags.
compositor_packages=(
  mutter pipewire-bin gstreamer1.0-pipewire gstreamer1.0-tools
  kwin-wayland kwin-style-breeze qtwayland5 libkf5screen-bin
  libgtk-4-1
)

debian_codename() {
  sed -n 's/^VERSION_CODENAME=//p' /etc/os-release
}

# Prints the address of this machine's own Debian source, or nothing.
debian_mirror() {
  apt-get indextargets --no-release-info --format "\$(RELEASE) \$(REPO_URI)" 2>/dev/null |
    awk -v codename="$(debian_codename)" '$1 == codename && !found++ { print $2 }' || true
}

# For a subshell: moves it into a temporary folder, in which `private_apt` keeps its state and runs none of its hooks.
enter_private_apt() {
  apt_state=$(mktemp -d)
  trap 'rm -rf -- "$apt_state"' EXIT
  cd "$apt_state" || exit
  mkdir -p lists/partial cache/archives/partial parts
  cat >apt.conf <<END
Dir::State::Lists "$apt_state/lists";
Dir::Cache "$apt_state/cache";
Debug::NoLocking "true";
APT::Sandbox::User "$(id -un)";
Acquire::Languages "none";
Acquire::Retries "3";
#clear APT::Update::Pre-Invoke;
#clear APT::Update::Post-Invoke;
#clear APT::Update::Post-Invoke-Success;
END
}

private_apt() {
  apt-get -qq -c apt.conf "$@" </dev/null >&2
}

# This function came with 1.23.
is_recent_libwayland() {
  grep -qs wl_display_create_queue_with_name "$1"
}

unpack_libwayland() (
  local folder=$1 mirror backports
  backports=$(debian_codename)-backports
  mirror=$(debian_mirror)
  local by_hand="Put a libwayland-client.so.0 of version 1.23 or newer into $folder, and try again."
  [[ -n $mirror ]] || die "this machine has no Debian source to take libwayland 1.23 from. $by_hand"

  say "fetching libwayland from $backports"
  enter_private_apt
  mkdir -p "$folder"
  echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $backports main" >sources.list
  printf 'Dir::Etc::SourceList "%s";\nDir::Etc::SourceParts "%s";\n' "$PWD/sources.list" "$PWD/parts" >>apt.conf
  {
    private_apt update &&
      private_apt download "libwayland-client0/$backports" &&
      dpkg-deb -x libwayland-client0_*.deb unpacked &&
      cp -L unpacked/usr/lib/*/libwayland-client.so.0 "$folder/incoming" &&
      is_recent_libwayland "$folder/incoming" &&
      mv "$folder/incoming" "$folder/libwayland-client.so.0"
  } >&2 || die "cannot get libwayland 1.23 from $backports. $by_hand"
)

# Unpacks Mutter and KWin with whatever they need that is not installed. Installing them would add a desktop to the
# login screen, and services to the user's session.
unpack_compositors() (
  local folder=$cache/compositors package wanted
  wanted="$(debian_codename) $(uname -m) ${compositor_packages[*]}"
  [[ -f $folder/.complete && $(<"$folder/.complete") == "$wanted" ]] && return
  say "unpacking Mutter and KWin into $folder"
  enter_private_apt
  # One unreachable source fails the update, although the packages may come from another.
  private_apt update || true
  private_apt install --download-only --reinstall --no-install-recommends -y "${compositor_packages[@]}" ||
    die "cannot download ${compositor_packages[*]}"
  rm -rf -- "$folder"
  mkdir -p "$folder/usr/share/glib-2.0/schemas"
  for package in cache/archives/*.deb; do
    dpkg-deb -x "$package" "$folder"
  done
  glib-compile-schemas "$folder/usr/share/glib-2.0/schemas"
  echo "$wanted" >"$folder/.complete"
)
