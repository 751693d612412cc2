#!/usr/bin/env bash
# Writes the explorer as static files, which work from any web server and under any path.
set -euo pipefail
[ $# = 1 ] || { echo "usage: scripts/site.sh FOLDER" >&2; exit 2; }
mkdir -p -- "$1"
site=$(CDPATH='' cd -- "$1" && pwd)
cd "$(dirname "$0")/.."
goroot=$(go env GOROOT)

go run ./internal/tools/site "$site"

# The page unpacks the program itself, so the server need not compress it or know its type.
GOOS=js GOARCH=wasm go build -trimpath -ldflags='-s -w' -o "$site/stickers.wasm" ./internal/tools/worker
gzip -9 -n -f "$site/stickers.wasm"
chmod a-x "$site/stickers.wasm.gz"
cat "$goroot/lib/wasm/wasm_exec.js" >"$site/wasm_exec.js"

# Some installations of Go keep its licence elsewhere. golang.org/x/text has the same one.
go_licence=$goroot/LICENSE
[ -f "$go_licence" ] || go_licence=$(go list -m -f '{{.Dir}}' golang.org/x/text)/LICENSE
licence() { printf '== %s\n\n' "$1"; cat "$2"; echo; }
{
  licence stickers LICENSE
  licence 'Go, golang.org/x and wasm_exec.js' "$go_licence"
  licence 'The rules for number names, from the Unicode CLDR' internal/engine/names/language/cldr/LICENSE
} >"$site/licences.txt"
