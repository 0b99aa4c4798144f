#!/usr/bin/env bash
# Spreads a verify, sweep or outages over a Slurm array, then merges the shards into one verdict.
#
#   bash slurm.sh 16 verify network.yaml --faults --runs 100000
#
# Run it on a login node, in a folder that the compute nodes share, with `reframe` on the PATH.
# SBATCH_PARTITION, SBATCH_ACCOUNT and SBATCH_TIMELIMIT choose where and for how long.
#
#SBATCH --job-name=reframe
#SBATCH --cpus-per-task=4
#SBATCH --mem-per-cpu=1G
#SBATCH --time=02:00:00
set -euo pipefail

case ${1-} in
  --as-shard)
    folder=$2 count=$3
    shift 3
    # A shard that dies leaves an empty file or none, and the merge refuses both.
    exec reframe "$@" --json --shard "$SLURM_ARRAY_TASK_ID/$count" \
      --workers "${SLURM_CPUS_PER_TASK:-1}" >"$folder/shard-$SLURM_ARRAY_TASK_ID.json"
    ;;
  --as-merge)
    exec reframe merge "$2"/shard-*.json
    ;;
esac

if (($# < 2)) || [[ ! $1 =~ ^[1-9][0-9]*$ ]]; then
  echo "Usage: $0 <shards> <verify | sweep | outages> [its arguments]" >&2
  exit 2
fi
count=$1
shift
folder=$(mktemp -d reframe-shards.XXXXXX)

array=$(sbatch --parsable --array="1-$count" --output="$folder/shard-%a.log" \
  "$0" --as-shard "$folder" "$count" "$@")
# After any ending: a shard that finds a failure exits 1, and that is when the verdict matters.
merge=$(sbatch --parsable --dependency="afterany:${array%%;*}" --cpus-per-task=1 \
  --output="$folder/verdict.txt" "$0" --as-merge "$folder")
echo "Job ${merge%%;*} will write $folder/verdict.txt. Its exit code is the verdict."
