# Finds or installs the system programs that the other scripts use, and runs their Java programs. They source this.

# need COMMAND PACKAGE [OPTION]: succeeds if the command is there, or could be installed from that Debian package.
need() {
  command -v "$1" >/dev/null && return 0
  command -v apt-get >/dev/null || return 1
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  echo "Installing $2" >&2
  "${as_root[@]}" apt-get update -qq >&2 &&
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "${@:2}" >/dev/null &&
    command -v "$1" >/dev/null
}

need_maven() {
  { [ -x "${JAVA_HOME:-}/bin/javac" ] || need javac default-jdk-headless; } && need mvn maven && return 0
  echo "The build needs JDK 17 or later and Maven. Install them, and put them on the PATH." >&2
  return 1
}

# WebKitGTK needs a screen, and ImageMagick takes its screenshots.
need_webkit() {
  need WebKitWebDriver webkit2gtk-driver --no-install-recommends && need Xvfb xvfb --no-install-recommends &&
    need import imagemagick --no-install-recommends
}

# Sets CHROMIUM to a browser that Playwright can drive.
need_chromium() {
  local name
  for name in "${CHROMIUM:-}" chromium chromium-browser google-chrome \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
    CHROMIUM=$(command -v "$name") && break
  done
  if [ -z "$CHROMIUM" ]; then
    need chromium chromium || {
      echo "The browser tests need Chromium or Chrome. Install one, or set CHROMIUM to its path." >&2
      return 1
    }
    CHROMIUM=$(command -v chromium)
  fi
  export CHROMIUM
}

# Builds everything, and notes the class path that run_main needs. ARBORETUM_BUILT=1 keeps the last such build.
build_with_classpath() {
  [ -n "${ARBORETUM_BUILT:-}" ] && [ -f site/target/tests.classpath ] && return 0
  mvn -q -B -DskipTests package dependency:build-classpath -Dmdep.outputFile=target/tests.classpath
}

# run_main CLASS [ARGUMENT...]: runs a program that lies among the site's tests.
run_main() {
  (cd site && java -cp "target/test-classes:target/classes:$(cat target/tests.classpath)" "$@")
}
