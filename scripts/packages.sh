# shellcheck shell=bash
# Installs the system packages of packages.txt.
: "${root:?}"

# Prints the path of a shared library that the loader knows.
library_path() {
  PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null |
    awk -v name="$1" '$1 == name && /64/ && !found++ { print $NF }'
}

is_present() {
  local package=$1 sign=$2
  case $sign in
    -) command -v dpkg-query >/dev/null || return 0 ;;
    /*) [[ -e $sign ]] && return 0 ;;
    *.so.*) [[ -n $(library_path "$sign") ]] && return 0 ;;
    *) command -v "$sign" >/dev/null && return 0 ;;
  esac
  [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]]
}

# Installs what is missing for the given needs.
need() {
  local package sign uses use missing=()
  while read -r package sign uses; do
    [[ -z $package || $package == '#'* ]] && continue
    for use in "$@"; do
      if [[ ($use == test && $uses != desktops) || " $uses " == *" $use "* ]]; then
        is_present "$package" "$sign" || missing+=("$package")
        break
      fi
    done
  done <"$root/scripts/packages.txt"
  if ((${#missing[@]})); then
    install_packages "${missing[@]}" || die "install these Debian packages, or their like, and try again:
  sudo apt-get install --no-install-recommends ${missing[*]}"
  fi
}

install_packages() {
  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=120 -o Acquire::Retries=3)
  command -v apt-get >/dev/null || return 1
  if (($(id -u) != 0)); then
    sudo -n true 2>/dev/null || return 1
    apt=(sudo -n "${apt[@]}")
  fi
  say "installing $*"
  # One unreachable source fails the update, although the packages may come from another.
  "${apt[@]}" update </dev/null >&2 || true
  "${apt[@]}" install -y --no-install-recommends --no-remove "$@" </dev/null >&2
}
