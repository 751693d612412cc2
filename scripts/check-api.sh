#!/usr/bin/env bash
# Fails if the exported Go API is incompatible with that of any release.
# At a release, add its baseline with: scripts/check-api.sh --record COMMIT
set -euo pipefail
cd "$(dirname "$0")/.."
apidiff() { go run golang.org/x/exp/cmd/apidiff@v0.0.0-20261121134650-e1094eeca1b5 "$@"; }
library=$(go list -m)

if [ "${1:-}" = --record ]; then
  # Without -trimpath the baseline would hold the paths of this machine.
  GOFLAGS=-trimpath apidiff -w "api/$2.export" "$library"
  exit
fi
for baseline in api/*.export; do
  breaks=$(apidiff -incompatible "$baseline" "$library")
  [ -z "$breaks" ] || { printf 'the API breaks with %s:\n%s\n' "$baseline" "$breaks" >&2; exit 1; }
  echo "ok: the API is compatible with $baseline"
done
