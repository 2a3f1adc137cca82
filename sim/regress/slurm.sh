#!/bin/sh
# Spreads `lyra2sim regress` over a Slurm job array, and merges the shards into one report.
#
# Usage: slurm.sh SHARDS FOLDER [OPTION]...
#
# Each OPTION goes to every shard. FOLDER, the working folder and the tool must be on a file system
# that the nodes share. FOLDER gets each shard's report and log, report.json and junit.xml.
# $LYRA2SIM names the tool. Slurm's own variables, such as SBATCH_PARTITION, choose the resources.
set -eu
tool=${LYRA2SIM:-lyra2sim}

if [ "${1:-}" = --task ]; then
    shards=$2 folder=$3
    shift 3
    exec "$tool" regress --json --threads "${SLURM_CPUS_PER_TASK:-1}" \
        --shard "$SLURM_ARRAY_TASK_ID/$shards" "$@" >"$folder/shard-$SLURM_ARRAY_TASK_ID.json"
fi

if [ $# -lt 2 ]; then
    echo "Usage: $0 SHARDS FOLDER [OPTION]..." >&2
    exit 2
fi
shards=$1 folder=$2
mkdir -p "$folder"
rm -f "$folder"/shard-*.json "$folder"/shard-*.log

# A shard that fails is no reason to stop: the merge reports failed seeds and missing ones.
sbatch --wait --job-name=lyra2sim --array="1-$shards" --output="$folder/shard-%a.log" \
    "$0" --task "$@" >&2 || true
find "$folder" -name 'shard-*.json' -size 0 -delete
"$tool" regress --merge "$folder"/shard-*.json --json >"$folder/report.json" 2>/dev/null || true
exec "$tool" regress --merge "$folder"/shard-*.json --junit "$folder/junit.xml"
