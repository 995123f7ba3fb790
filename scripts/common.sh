# Shared by the launch scripts, which set $home first: finds Java and the jars, and builds when needed.
# macOS ships bash 3.2 and no flock, so nothing here may need more.
# shellcheck shell=bash disable=SC2154,SC2034

memory=${CROSSLIST_MEMORY:-2g}
java=${JAVA_HOME:+$JAVA_HOME/bin/}java

# Java reads arguments and file names in the locale's encoding, and under cron's would lose all but ASCII.
[[ $(locale charmap 2>/dev/null) != ANSI_X3.4-1968 ]] || export LC_ALL=C.UTF-8

fail() {
  echo "Error: $1" >&2
  exit 1
}

require_java() {
  local version
  version=$("$java" -version 2>&1 | sed -n 's/.* version "\(1\.\)\{0,1\}\([0-9]*\).*/\2/p') || true
  [[ -n $version ]] || fail "no working Java at $java. Install JDK 17, or point JAVA_HOME at it."
  [[ $version == 17 || $version == 21 ]] ||
    fail "Crosslist needs JDK 17 or 21, but $java is version $version. Point JAVA_HOME at JDK 17."
}

# For a JVM that the scripts start themselves. An installed Spark keeps its own settings.
tuning=(-XX:+UseParallelGC -Xlog:disable)
[[ $OSTYPE != linux* ]] || tuning+=(-XX:+UseTransparentHugePages)

# With few cores the optimising compiler takes more from the work than it gives back, for minutes.
compile_quickly() {
  [[ $(getconf _NPROCESSORS_ONLN) -gt 4 ]] || tuning+=(-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=240m)
}

# Screening is worth optimising, but with few cores only its hottest methods, and with little inlining.
# The dictionary's words live long, so they are not copied again and again before they are tenured.
compile_for_screening() {
  tuning+=(-XX:InitialTenuringThreshold=1 -XX:MaxTenuringThreshold=1)
  [[ $(getconf _NPROCESSORS_ONLN) -gt 4 ]] || tuning+=(
    -XX:Tier4InvocationThreshold=60000 -XX:Tier4MinInvocationThreshold=7000 -XX:Tier4CompileThreshold=180000
    -XX:Tier4BackEdgeThreshold=400000 -XX:FreqInlineSize=100 -XX:MaxInlineLevel=6 -XX:InlineSmallCode=700
    -XX:LoopOptsCount=5)
}

is_checkout() {
  [[ -f $home/pom.xml ]]
}

# use_spark 3|4: each Spark has a build of its own, with its own folder and jar name.
use_spark() {
  spark=$1
  case $spark in
    3) work=$home/target jar=crosslist.jar profile= ;;
    4) work=$home/target/spark4 jar=crosslist-spark4.jar profile=-Pspark4 ;;
    *) fail "CROSSLIST_SPARK must be 3 or 4, not $spark." ;;
  esac
  local jars=$work
  if ! is_checkout; then
    # An unpacked archive may be read-only.
    jars=$home/lib
    work=${XDG_CACHE_HOME:-${HOME:-$home}/.cache}/crosslist/spark$spark-$(cksum <"$home/scripts/spark.pom.xml" | cut -d ' ' -f 1)
  fi
  jar=$jars/$jar
  server_jar=$jars/crosslist-server.jar
}

# is_stale STAMP PATH...: whether the stamp is missing, or older than anything below the paths.
is_stale() {
  [[ ! -f $1 || -n $(find "${@:2}" -newer "$1" -print -quit) ]]
}

maven() {
  local log=$work/build.log
  # A build is too short for the optimising compiler to pay.
  (cd "$home" && MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}" mvn -B ${profile:+"$profile"} "$@") >"$log" 2>&1 </dev/null ||
    fail "Maven failed: $(grep -m 1 'ERROR' "$log") (see $log)"
}

# update_if CHECK COMMAND: runs the command while no other script does, unless one did the work meanwhile.
update_if() {
  "$1" || return 0
  local lock=$work/build.lock holder waiting='' misses=0
  { mkdir -p "$work" 2>/dev/null && [[ -w $work ]]; } || fail "cannot write to $work."
  # A link is made in one step, and names its process, so that the lock of a killed one is known.
  until ln -s $$ "$lock" 2>/dev/null; do
    if ! holder=$(readlink "$lock"); then
      ((++misses < 10)) || fail "cannot make the link $lock."
    elif kill -0 "$holder" 2>/dev/null; then
      [[ -n $waiting ]] || echo "Waiting for the build of process $holder ..." >&2
      waiting=yes
      sleep 1
    elif [[ $(readlink "$lock") == "$holder" ]]; then
      rm -f "$lock"
    fi
  done
  trap 'rm -f "$work/build.lock"' EXIT
  if "$1"; then "$2"; fi
  rm -f "$lock"
  trap - EXIT
}

require_build_tools() {
  command -v mvn >/dev/null || fail "no Maven found. Install Maven 3.8 or later to build Crosslist."
  command -v "${java}c" >/dev/null || fail "$java has no compiler. Install JDK 17, or point JAVA_HOME at it."
}

# The libraries go into the Spark jar last, so a jar without them is from a build that was cut short.
jars_are_stale() {
  [[ ! -f $server_jar ]] || is_stale "$jar" "$home/pom.xml" "$home/src/main" "$home"/conf/*.conf ||
    ! LC_ALL=C grep -q dev/crosslist/shaded/ "$jar"
}

# Unlike `mvn package`, these goals neither download the tests' libraries nor pack the archive.
build_jars() {
  require_build_tools
  echo "Building Crosslist (the first time, Maven also downloads Spark) ..." >&2
  maven compile jar:jar shade:shade@server-jar shade:shade@spark-jar
}

build_if_stale() {
  if is_checkout; then
    update_if jars_are_stale build_jars
  fi
}

if [[ -f $home/lib/crosslist-spark4.jar ]]; then
  use_spark "${CROSSLIST_SPARK:-4}"
else
  use_spark "${CROSSLIST_SPARK:-3}"
fi
