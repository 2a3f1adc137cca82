#!/bin/sh
# Usage: try.sh TOOL FAULTS NAME FOLDER
# Fails unless the fault is caught; or, if it is listed as equivalent, unless it goes unnoticed.
set -eu
tool=$1 faults=$2 name=$3 work=$4/$3

entry=$(grep -A3 "^$name " "$faults" | sed '/^$/,$d')
file=$(printf '%s\n' "$entry" | awk 'NR == 1 { print $2 }')
old=$(printf '%s\n' "$entry" | sed -n 's/^  - //p')
new=$(printf '%s\n' "$entry" | sed -n 's/^  + //p')
equivalent=$(printf '%s\n' "$entry" | sed -n 's/^  = //p')

rm -rf "$work" && mkdir -p "$work" && cp -r hdl "$work"
if [ "$(grep -cF -- "$old" "hdl/$file")" -ne 1 ]; then
    echo "$name: '$old' is not on exactly one line of hdl/$file" >&2
    exit 1
fi
OLD=$old NEW=$new awk '
    at = index($0, ENVIRON["OLD"]) {
        $0 = substr($0, 1, at - 1) ENVIRON["NEW"] substr($0, at + length(ENVIRON["OLD"]))
    } 1' "hdl/$file" >"$work/hdl/$file"

cd "$work"
status=0
LYRA2SIM_CACHE=../cache "$tool" regress --hdl hdl --seeds 1..100 --threads 1 --stop-at-failure \
    >report 2>log || status=$?

if [ "$status" -eq 1 ] && [ -z "$equivalent" ]; then
    printf 'caught      %-28s %s\n' "$name" "$(grep -m1 '^Seed [0-9]' report)"
elif [ "$status" -eq 0 ] && [ -n "$equivalent" ]; then
    printf 'equivalent  %-28s %s\n' "$name" "$equivalent"
else
    printf 'UNEXPECTED  %-28s regress exits with %s; see %s\n' "$name" "$status" "$work"
    exit 1
fi
