#!/usr/bin/env bash
# Polya's urn, with `discreterv live` as a coprocess: each ball that is drawn goes back with another of its colour.
# Usage: coprocess.sh [DRAWS]. Needs bash 4 or later.
set -euo pipefail

coproc URN { discreterv live --items a=1,b=2 --seed 1; }
pid=$URN_PID commands=${URN[1]} answers=${URN[0]}

send() { printf '%s\n' "$*" >&"$commands"; }

# Reads one line of an answer into $answer. An empty line means that the command was refused.
receive() { IFS= read -r answer <&"$answers" && [[ -n $answer ]]; }

for ((draw = 0; draw < ${1:-100}; draw++)); do
    send draw
    receive
    send add "$answer" 1
done

# `list` answers with a header and as many rows as `count` says.
send count
receive
rows=$answer
send list
for ((line = 0; line <= rows; line++)); do
    receive
    printf '%s\n' "$answer"
done

exec {commands}>&-
wait "$pid"
