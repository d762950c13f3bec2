#!/bin/sh
# Splits a batch of simplices over a Slurm job array, and merges the shards when all have finished:
#
#   job=$(sbatch --parsable examples/batch.sbatch examples/simplices.jsonl shards)
#   sbatch --dependency=afterok:$job --wrap 'radii merge shards -o results.jsonl'
#
# Task I does shard I; for N shards, submit with --array=0-(N-1) or --array=1-N. The work folder must be
# visible from every node. If tasks are killed or time out, submit the array again, or only those tasks.
# Each goes on from its last record:
#
#   sbatch --array=1,3 examples/batch.sbatch examples/simplices.jsonl shards
#
# To split the homotopy of one large simplex, put its POINTS file and --all in the place of --batch "$input".
#
#SBATCH --job-name=radii
#SBATCH --array=0-3
#SBATCH --cpus-per-task=1
#SBATCH --time=00:10:00
#SBATCH --requeue

input=${1:?give the batch file and the work folder}
folder=${2:?give the work folder after the batch file}
task=${SLURM_ARRAY_TASK_ID:?submit this script with sbatch, as a job array}

# The first array sets the number of shards. A rerun may have fewer tasks, so it reads the number from a file's name.
shards=$SLURM_ARRAY_TASK_COUNT
for file in "$folder"/shard-*-of-*.radii; do
    if [ -e "$file" ]; then
        shards=${file##*-of-}
        shards=${shards%.radii}
        break
    fi
done

exec radii circumscribe --batch "$input" --shard "$task/$shards" --work-dir "$folder" \
    --threads "${SLURM_CPUS_PER_TASK:-1}"
