#!/usr/bin/env bash
# Runs Crosslist's Spark commands: spark-submit.sh [spark-submit's arguments --] [command and flags]
set -euo pipefail

home=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/.." && pwd)
# shellcheck source=scripts/common.sh
source "$home/scripts/common.sh"

# An installed Spark decides which build runs, and its jars' names tell its version.
use_installed_spark() {
  [[ -x $SPARK_HOME/bin/spark-submit ]] || fail "SPARK_HOME is $SPARK_HOME, which has no bin/spark-submit."
  local cores=("$SPARK_HOME"/jars/spark-core_*.jar)
  local core=${cores[0]##*/}
  case $core in
    spark-core_2.12-3.5.*) use_spark 3 ;;
    spark-core_2.13-4.*) use_spark 4 ;;
    spark-core_2.*) fail "SPARK_HOME has $core, but Crosslist needs Spark 3.5 with Scala 2.12, or Spark 4. Unset it to run on Spark from Maven." ;;
  esac
  [[ ${CROSSLIST_SPARK:-$spark} == "$spark" ]] || fail "CROSSLIST_SPARK is $CROSSLIST_SPARK, but SPARK_HOME has $core."
}

spark_is_unresolved() {
  is_stale "$work/spark.classpath" "$home/scripts/spark.pom.xml" ||
    [[ ! -f $(cut -d : -f 1 "$work/spark.classpath") ]]
}

resolve_spark() {
  command -v mvn >/dev/null ||
    fail "no Spark found. Point SPARK_HOME at one, or install Maven 3.8 or later, which then downloads it."
  echo "Finding Spark's jars (the first time, Maven downloads them) ..." >&2
  rm -f "$work/spark.classpath.new"
  maven -f scripts/spark.pom.xml dependency:build-classpath "-Dmdep.outputFile=$work/spark.classpath.new"
  mv "$work/spark.classpath.new" "$work/spark.classpath"
}

asks_for_help() {
  [[ " $* " == *" --help "* || " $* " == *" -h "* ]]
}

# With a Java agent or Flight Recorder, which rewrite classes, the JVM may crash on a class-data-sharing
# archive or refuse to write one. A file of options may ask for either, so it counts too.
may_rewrite_classes() {
  local asking="[[:space:]\"'](-javaagent|-agentlib|-agentpath|-Xrun|-XX:[+A-Za-z]*FlightRecord|-XX:VMOptionsFile|-XX:Flags|@)"
  [[ " ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" =~ $asking ]]
}

classes_are_stale() {
  is_stale "$work/classes.jsa" "$jar" "$work/spark.classpath"
}

# Much of a run is the loading of classes, which the JVM can map from a file instead. It ignores a file
# that it cannot use, so an empty one marks a recording that failed and is not to be tried again.
record_classes() {
  echo "Recording the classes that a run loads, so that every later one starts sooner ..." >&2
  local scratch=$work/recording
  rm -rf "$scratch"
  mkdir "$scratch"
  "$java" "-XX:ArchiveClassesAtExit=$scratch/classes.jsa" "${options[@]}" --class "$main" "$jar" run \
    --us "file:$home/data/sdn.xml" --uk "file:$home/data/UK-Sanctions-List.xml" --out "file:$scratch/out" \
    >"$work/recording.log" 2>&1 </dev/null || rm -f "$scratch/classes.jsa"
  touch "$scratch/classes.jsa"
  mv -f "$scratch/classes.jsa" "$work/classes.jsa"
  rm -rf "$scratch"
}

main=dev.crosslist.cli.Main
submit=(--name Crosslist)
for argument; do
  [[ $argument == -- ]] || continue
  while [[ $1 != -- ]]; do
    # The heap is fixed when the JVM starts, before Spark would read these.
    case $1 in
      --driver-memory) memory=$2 ;;
      --driver-memory=* | spark.driver.memory=*) memory=${1#*=} ;;
    esac
    submit+=("$1")
    shift
  done
  shift
  break
done
if [[ $# -eq 0 ]]; then
  from=$home/
  [[ $PWD != "$home" ]] || from=
  set -- run --us "${from}data/sdn.xml" --uk "${from}data/UK-Sanctions-List.xml" \
    --list "UN=${from}data/un-consolidated.xml" --out out/sample
fi

require_java
[[ -z ${SPARK_HOME:-} ]] || use_installed_spark
build_if_stale
[[ -f $jar ]] || fail "this archive has no ${jar##*/}, the jar for Spark $spark. Use the archive that was built for it."

submit+=(--class "$main" "$jar" "$@")
# Log4j prefers this to the log4j2.properties of an installed Spark.
export LOG4J_CONFIGURATION_FILE=${LOG4J_CONFIGURATION_FILE:-$home/conf/log4j2.properties}

if [[ -n ${SPARK_HOME:-} ]]; then
  exec "$SPARK_HOME/bin/spark-submit" --driver-memory "$memory" "${submit[@]}"
fi
update_if spark_is_unresolved resolve_spark

case $1 in
  screen-file | train-cascade) compile_for_screening ;;
  train-names) ;;
  *) compile_quickly ;;
esac
# A heap that must grow is collected in full on the way. The jar is on the class path too, so that
# its classes can be recorded like Spark's.
options=("-Xms$memory" "-Xmx$memory" "${tuning[@]}" "@$home/scripts/spark.jvm-options"
  -cp "$(<"$work/spark.classpath"):$jar" org.apache.spark.deploy.SparkSubmit)
if [[ ${CROSSLIST_QUICK_START:-on} != off ]] && ! may_rewrite_classes; then
  [[ ! -w $work ]] || asks_for_help "$@" || update_if classes_are_stale record_classes
  options=("-XX:SharedArchiveFile=$work/classes.jsa" "${options[@]}")
fi
exec "$java" "${options[@]}" "${submit[@]}"
