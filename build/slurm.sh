#!/usr/bin/env bash
# Starts a one-node Slurm, runs the manual's recipes on it, and compares their results with single runs.
# Usage: slurm.sh FOLDER, which holds discreterv and recipes.sh. `./build.sh slurm` runs this in new namespaces.
set -euo pipefail
if [[ $$ != 1 || $(ip -o link | grep -c ' state UP ') != 0 ]]; then
  echo 'slurm.sh must have its own namespaces; run ./build.sh slurm' >&2
  exit 2
fi

export PATH=$1:$PATH:/usr/sbin
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'tail -n 20 "$work"/*.log "$work"/slurm-*.out >&2' ERR
cd "$work"

hostname localhost
ip link set lo up
# Slurm asks for addresses with AI_ADDRCONFIG, for which 127.0.0.1 alone does not count as having IPv4.
ip address add 127.0.0.2/8 dev lo

export SLURM_CONF=$work/slurm.conf
cat > slurm.conf <<CONF
ClusterName=discreterv
SlurmctldHost=localhost(127.0.0.1)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthInfo=socket=$work/munge.socket
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
PartitionName=main Nodes=localhost Default=YES State=UP
CONF

mkdir state spool
mungekey --create --keyfile munge.key
munged --force --key-file "$work/munge.key" --socket "$work/munge.socket" --pid-file "$work/munge.pid" \
  --seed-file "$work/munge.seed" --log-file "$work/munge.log"
slurmctld -D > slurmctld.log 2>&1 &
slurmd -D -N localhost > slurmd.log 2>&1 &
timeout 60 bash -c 'until sinfo --noheader --format %t 2>/dev/null | grep -qx idle; do sleep 1; done'
echo "$(sinfo --version) listens on: $(ss -Hltn | awk '{ print $4 }' | xargs)"

# The files of the second recipe. Most users appear in several of them.
for day in 1 2 3 4; do
  discreterv generate -n 50000 --seed "$day" -c 'user=uniform(min=1, max=30000)' -c 'clicks=poisson(mean=3)' -o "day$day.csv"
done

bash -euo pipefail "$1/recipes.sh"

discreterv generate -n 1e6 --seed 1 -c id=row -c 'units=poisson(mean=2, min=1)' --format csv | cmp - orders.csv
echo "The sharded table equals the single run: $(wc -l < orders.csv) lines."
discreterv sample day[1-4].csv --key user -n 1000 --seed 1 | cmp - sample.csv
echo "The merged sample equals the single run: $(wc -l < sample.csv) lines."
