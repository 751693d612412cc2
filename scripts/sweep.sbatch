#!/usr/bin/env bash
#SBATCH --job-name=stickers
#SBATCH --cpus-per-task=1
#SBATCH --time=04:00:00
#SBATCH --mem-per-cpu=1G
#SBATCH --requeue
#SBATCH --open-mode=append
#
# Runs one shard of a sweep as a task of a Slurm array:
#
#   sbatch --array=1-64 scripts/sweep.sbatch 64 rows 100000..999999 --abridge 20
#   stickers merge rows/*.jsonl --out all.jsonl
#
# A task that is requeued or submitted again resumes its file. The number of
# shards is an argument so that one task can be submitted alone, with --array=17.
# For more time or memory, give sbatch --time or --mem-per-cpu before the script's name.
# Set STICKERS if the program is not on the nodes' PATH.
set -euo pipefail
if [ $# -lt 3 ] || [ -z "${SLURM_ARRAY_TASK_ID:-}" ]; then
  echo "usage: sbatch --array=1-N sweep.sbatch N FOLDER STICKERS [FLAGS OF SWEEP...]" >&2
  exit 2
fi
mkdir -p "$2"
exec "${STICKERS:-stickers}" sweep "${@:3}" --jobs "${SLURM_CPUS_PER_TASK:-1}" \
  --shard "$SLURM_ARRAY_TASK_ID/$1" --out "$2/shard-$SLURM_ARRAY_TASK_ID.jsonl"
