#!/usr/bin/env bash
# Starts a private one-node Slurm on loopback, runs sweep.sbatch on it, kills a
# task, submits it again, merges, and compares with a local sweep.
# It needs stickers on the PATH, and Debian's slurmctld, slurmd, slurm-client and munge.
set -euo pipefail
PATH=$PATH:/usr/sbin
array=$(cd "$(dirname "$0")" && pwd)/sweep.sbatch
sweep=(10000..49999 --abridge 20)
port=${PORT:-16817}
node=$(hostname -s)
work=$(mktemp -d)
trap 'jobs -p | xargs -r kill; wait; rm -rf "$work"' EXIT
chmod 755 "$work"
cd "$work"

await() {
  for _ in $(seq 1200); do
    if "$@"; then return; fi
    sleep 0.1
  done
  echo "gave up waiting for: $*" >&2
  tail ./*.log >&2
  exit 1
}
node_is_idle() { [ "$(sinfo -h -o %t 2>/dev/null)" = idle ]; }
queue_is_empty() { [ -z "$(squeue -h)" ]; }

# The node has room for two tasks of the size that sweep.sbatch asks for.
export SLURM_CONF=$work/slurm.conf
cat >"$SLURM_CONF" <<CONF
ClusterName=stickers
SlurmctldHost=$node(127.0.0.1)
SlurmctldPort=$port
SlurmdPort=$((port + 1))
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
AuthInfo=socket=$work/munge.socket
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SlurmdParameters=config_overrides
NodeName=$node NodeAddr=127.0.0.1 CPUs=2 RealMemory=2048
PartitionName=all Nodes=$node Default=YES
CONF
mkdir state spool
(umask 077 && head -c 128 /dev/urandom >munge.key)
munged --foreground --key-file="$work/munge.key" --socket="$work/munge.socket" \
  --pid-file="$work/munge.pid" --seed-file="$work/munge.seed" >munge.log 2>&1 &
await test -S munge.socket
slurmctld -D >slurmctld.log 2>&1 &
slurmd -D -N "$node" >slurmd.log 2>&1 &
await node_is_idle

job=$(sbatch --parsable --array=1-4 "$array" 4 rows "${sweep[@]}")
await test -s rows/shard-2.jsonl
scancel --signal=KILL "${job}_2"
await queue_is_empty
echo "Task 2 was killed after $(wc -l <rows/shard-2.jsonl) rows, so the merge must fail:"
if stickers merge rows/*.jsonl --out merged.jsonl; then exit 1; fi

job=$(sbatch --parsable --array=2 "$array" 4 rows "${sweep[@]}")
await queue_is_empty
echo "Task 2 was submitted again, and said:"
grep resuming "slurm-${job}_2.out"

stickers merge rows/*.jsonl --out merged.jsonl
stickers sweep "${sweep[@]}" --out local.jsonl
cmp merged.jsonl local.jsonl
echo "The $(wc -l <merged.jsonl) merged rows equal a local sweep, byte for byte."
