# shellcheck shell=bash
# Other Debian systems in the user's cache, made from this machine's own Debian source: unstable, and 13 for AArch64.
: "${root:?}" "${cache:?}"

unstable_packages=(
  dbus-daemon libglib2.0-bin procps xvfb xdotool x11-xkb-utils xkb-data libx11-data
  fontconfig fonts-dejavu-core fonts-wqy-microhei libharfbuzz0b adwaita-icon-theme libgtk-4-1
  libwayland-cursor0 libwayland-egl1 libgl1 libgles2 libegl-mesa0 libgl1-mesa-dri libvulkan1 mesa-vulkan-drivers
  mutter gnome-shell ibus ibus-libpinyin ibus-hangul pipewire-bin gstreamer1.0-pipewire gstreamer1.0-tools
  kwin-wayland kwin-common kwin-style-breeze qt6-wayland libkscreen-bin plasma-wayland-protocols fcitx5 fcitx5-pinyin
  weston sway swaybg grim wl-clipboard wayland-utils gcc libc6-dev
)

aarch64_packages=(
  openjdk-25-jre-headless libwayland-client0 libwayland-cursor0 libwayland-egl1 libxkbcommon0 libglib2.0-0t64
  libpangocairo-1.0-0 libdbus-1-3 libudev1 libevdev2 libegl1 libvulkan1
)

# Runs mmdebstrap, unless the folder was made with the same arguments. Returns 1 if there was nothing to do.
bootstrap() {
  local folder=$1 suite=$2 mirror option options=("${@:3}")
  [[ -f $folder.complete && $(<"$folder.complete") == "${*:2}" ]] && return 1
  mirror=$(debian_mirror)
  [[ -n $mirror ]] || die "this machine has no Debian source to take $suite from"
  say "making Debian $suite in $folder"
  while IFS= read -r option; do
    options+=("--aptopt=$option")
  done < <(apt-config dump | grep -E '^Acquire::(Check-|https?::Proxy)')
  mkdir -p "$cache"
  rm -f -- "$folder.complete"
  # Made without root, its files belong to the user's subordinate ids.
  rm -rf -- "$folder" 2>/dev/null || unshare --map-auto --map-root-user rm -rf -- "$folder"
  mmdebstrap --quiet --aptopt='Acquire::Retries "3"' "${options[@]}" "$suite" "$folder" "$mirror" </dev/null >&2 ||
    die "cannot make Debian $suite in $folder"
  echo "${*:2}" >"$folder.complete"
}

make_unstable() {
  # The newest JDK that is not an early access build.
  local newest="apt list 'openjdk-*-jdk-headless' 2>/dev/null | grep / | grep -v ea- | cut -d / -f 1 | sort -V | tail -n 1"
  bootstrap "$cache/unstable" unstable --variant=apt "--include=$(join_with , "${unstable_packages[@]}")" \
    --dpkgopt=force-unsafe-io --dpkgopt='path-exclude=/usr/share/'{doc,help}'/*' \
    --customize-hook="chroot \"\$1\" useradd --uid 1500 tester" \
    --customize-hook="chroot \"\$1\" apt-get -qq install -y --no-install-recommends \$(chroot \"\$1\" $newest) >/dev/null" ||
    true
}

# Runs a command in unstable as an ordinary user, in a folder of the checkout, which is /mnt there. It sees no other
# file, device or process of this machine, and nothing that it starts outlives it.
in_unstable() {
  unshare --map-root-user --mount --pid --fork --kill-child "$root/scripts/enter-root" "$cache/unstable" "$root" "$@"
}

aarch64_java() {
  echo "$cache/aarch64/usr/lib/jvm/java-25-openjdk-arm64/bin/java"
}

make_aarch64() {
  local folder=$cache/aarch64 link java
  java=$(aarch64_java)
  # Nothing in it is run while it is made, so it needs neither root nor binfmt_misc.
  bootstrap "$folder" trixie --variant=extract --mode=chrootless --architectures=arm64 --skip=check/qemu \
    "--include=$(join_with , "${aarch64_packages[@]}")" || [[ ! -e $java.arm64 ]] || return 0
  # qemu looks in the folder first, but the kernel would follow these links out of it.
  while IFS= read -r -d '' link; do
    ln -sfnr -- "$folder$(readlink -- "$link")" "$link"
  done < <(find "$folder" -type l -lname '/*' -print0)
  [[ -e $folder/lib ]] || ln -s usr/lib "$folder/lib"
  # Tests fork JVMs, and the JDK's helper for that is an AArch64 program too.
  mv -- "$java" "$java.arm64"
  printf '#!/usr/bin/env bash\nexec qemu-aarch64-static -cpu neoverse-n1 -L %q %q %s "$@"\n' \
    "$folder" "$java.arm64" -Djdk.lang.Process.launchMechanism=FORK >"$java"
  chmod +x "$java"
}
