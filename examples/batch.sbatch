#!/bin/sh
# Splits a batch of simplices over a Slurm job array, and merges the shards when all have finished:
#
#   job=$(sbatch --parsable examples/batch.sbatch examples/simplices.jsonl shards)
#   sbatch --dependency=afterok:$job --wrap 'radii merge shards -o results.jsonl'
#
# The work folder must be visible from every node. If tasks are killed or time out, submit the same
# array again: each goes on from its last record. To split the homotopy of one large simplex, put its
# POINTS file and --all in the place of --batch "$1".
#
# Untested: this script has not been run under Slurm.
#
#SBATCH --job-name=radii
#SBATCH --array=0-3
#SBATCH --cpus-per-task=1
#SBATCH --time=00:10:00
#SBATCH --requeue

exec radii circumscribe --batch "$1" --shard auto --work-dir "$2" --threads "${SLURM_CPUS_PER_TASK:-1}"
