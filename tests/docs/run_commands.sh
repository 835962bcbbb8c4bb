#!/usr/bin/env bash
# Runs each line of the manual that begins with "$ ", page by page in an empty folder.
# Usage: run_commands.sh DOCS PROGRAMS
set -euo pipefail
PATH=$2:$PATH
count=0
for page in "$1"/*.md; do
    folder=$(mktemp -d)
    while IFS= read -r command; do
        status=0
        (cd "$folder" && bash -c "$command" </dev/null >/dev/null) || status=$?
        # 1 is an answer too: ambiguous, or not in the language.
        if ((status > 1)); then
            echo "$page: exit status $status from: $command" >&2
            exit 1
        fi
        count=$((count + 1))
    done < <(sed -n 's/^\$ //p' "$page")
    rm -r "$folder"
done
echo "Ran $count commands."
((count > 0))
