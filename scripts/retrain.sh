#!/usr/bin/env bash
# Retrains the name model, then the cascade and the linking model on top of it, in place: retrain.sh DATA_DIR
# DATA_DIR holds lists/2025-xml, lists/more, labels and names, as docs/names.md describes.
set -euo pipefail

home=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/.." && pwd)
data=${1:-${CROSSLIST_SHARED:-}}
if [[ ! -d $data/lists/2025-xml ]]; then
  echo "Error: name the folder that holds lists/2025-xml, labels and names." >&2
  exit 2
fi

models=$home/src/main/resources/dev/crosslist
lists=(--us "$data/lists/2025-xml/sdn.xml" --uk "$data/lists/2025-xml/UK-Sanctions-List.xml")
export CROSSLIST_MEMORY=${CROSSLIST_MEMORY:-5g} CROSSLIST_QUICK_START=off

"$home/scripts/spark-submit.sh" train-names "${lists[@]}" --labels "$data/labels" --names "$data/names" \
  --out "$models/names/model"
more=$data/lists/more
lists+=(--list "UN=$more/un/consolidated_2025-04-19.xml" --list "EU=$more/eu/REBUILT_fsf_1_1_2026-02-23.xml.gz"
  --list "CA=$more/canada/sema-lmes_2025-03.xml"
  --list "AU=$more/australia/Australian_Sanctions_Consolidated_List_2026-02-24.xlsx")
# The script builds again first, so these see the new name model.
"$home/scripts/spark-submit.sh" train-cascade "${lists[@]}" --labels "$data/labels" --names "$data/names" \
  --out "$models/index/names/model/cascade.txt"
"$home/scripts/spark-submit.sh" train "${lists[@]}" \
  --labels "$home/labels/links.csv" --labels "$home/labels/more_links.csv" --out "$models/compare/model.txt"
