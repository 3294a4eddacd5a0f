# shellcheck shell=bash
# Sourced by bin/swarmschool and bin/test: finds Java and Maven, and installs missing system packages.
# Everything here writes to standard error only.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

say() { printf 'swarmschool: %s\n' "$*" >&2; }
has() { command -v "$1" >/dev/null 2>&1; }
is_linux() { [ "$(uname -s)" = Linux ]; }
is_ubuntu() { grep -Eqs '^ID(_LIKE)?=.*ubuntu' /etc/os-release; }
lacks_display() { is_linux && [ -z "${DISPLAY:-}" ]; }

require_java() {
  has "$java" || { say "Java 17 or later is needed, but '$java' was not found."; exit 2; }
}

require_build_tools() {
  require_java
  local version
  version=$("$java" -version 2>&1 | sed -n 's/.* version "\([0-9]*\).*/\1/p')
  [ "${version:-17}" -ge 17 ] || { say "Java 17 or later is needed, but '$java' is older. Set JAVA_HOME."; exit 2; }
  has mvn || { say "Maven is needed to build, but 'mvn' was not found."; exit 2; }
}

# Looks for files, not package names, because the names differ between distributions and releases.
has_library() {
  local folder
  for folder in /usr/lib/*-linux-gnu* /usr/lib64 /usr/lib; do
    [ -e "$folder/$1" ] && return 0
  done
  return 1
}

# Prints the Debian names of the packages that are missing for each need: fonts, window, xvfb, browser, ffmpeg, npm.
missing_packages() {
  local need
  for need in "$@"; do
    case $need in
      fonts)
        has_library libfontconfig.so.1 || echo libfontconfig1
        [ -n "$(find /usr/share/fonts -name '*.[ot]tf' -print -quit 2>/dev/null)" ] || echo fonts-dejavu-core
        ;;
      window)
        has_library libgtk-3.so.0 || echo libgtk-3-0
        has_library libGL.so.1 || echo libgl1
        has_library dri/swrast_dri.so || has_library dri/libdril_dri.so || echo libgl1-mesa-dri
        has_library libXtst.so.6 || echo libxtst6
        has_library libXxf86vm.so.1 || echo libxxf86vm1
        ;;
      browser)
        # On Ubuntu these names lead to a snap, which cannot read the tests' files.
        if ! is_ubuntu; then
          has chromium || has chromium-browser || has google-chrome || has google-chrome-stable || echo chromium
          has chromedriver || echo chromium-driver
        fi
        ;;
      ffmpeg)
        has ffmpeg || echo ffmpeg
        ;;
      npm)
        has npm || echo npm
        ;;
      xvfb)
        has xvfb-run || echo xvfb
        has xauth || echo xauth
        ;;
    esac
  done
}

# Installs what is missing for the given needs. Where it cannot, it names the packages and fails.
provide() {
  is_linux || return 0
  local packages
  packages=$(missing_packages "$@" | tr '\n' ' ')
  packages=${packages% }
  [ -n "$packages" ] || return 0

  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=120)
  if ! has apt-get; then
    say "These system packages are missing (by their Debian names): $packages"
    return 1
  elif [ "$(id -u)" = 0 ]; then
    say "Installing missing system packages: $packages"
  elif has sudo; then
    say "These system packages are missing, and will be installed through sudo: $packages"
    if [ -t 0 ] && [ -t 2 ]; then
      local answer=
      read -r -p "Install them? [y/N] " answer || true
      if [[ $answer != [yY]* ]]; then
        say "Nothing was installed. To do it yourself, run: sudo apt-get install $packages"
        return 1
      fi
    fi
    apt=(sudo "${apt[@]}")
  else
    say "System packages are missing. As root, run: apt-get install $packages"
    return 1
  fi
  # One unreachable source fails the update, though the others may hold all that is needed.
  "${apt[@]}" update </dev/null >&2 || true
  # shellcheck disable=SC2086 # a word for each package
  "${apt[@]}" install -y --no-install-recommends $packages </dev/null >&2 && return 0
  say "Could not install: $packages"
  return 1
}
