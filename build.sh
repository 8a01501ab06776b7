#!/usr/bin/env bash
# Restores the pinned PowerShell and hands the arguments to build.ps1. Only the .NET SDK is needed.
set -euo pipefail
export DOTNET_NOLOGO=1 DISCRETERV_CALLER_FOLDER=$PWD
CDPATH= cd -- "$(dirname -- "$0")"
if ! restored=$(dotnet tool restore 2>&1); then
  echo "$restored" >&2
  exit 1
fi
# Under set -u, the bash 3 of macOS may take an empty "$@" for an unset variable.
exec dotnet pwsh -NoLogo -NoProfile -File ./build.ps1 ${1+"$@"}
