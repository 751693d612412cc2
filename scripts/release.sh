#!/usr/bin/env bash
# Builds the release archives, with man pages and shell completions.
# Usage: scripts/release.sh [FOLDER [OS/ARCH...]]     (by default dist, and all six)
set -euo pipefail
mkdir -p "${1:-dist}"
out=$(cd "${1:-dist}" && pwd)
targets=("${@:2}")
[ ${#targets[@]} -gt 0 ] || targets=({linux,darwin,windows}/{amd64,arm64})
cd "$(dirname "$0")/.."
export CGO_ENABLED=0
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

version=$(go run ./cmd/stickers --version | awk '{print $3}')
go run ./internal/tools/manual "$work/common"
cp -R README.md LICENSE CITATION.cff docs "$work/common"
# The manual links to these.
tar -c scripts/sweep.sbatch scripts/slurm-demo.sh example_test.go internal/app/oeis/testdata/first-terms.txt \
  internal/engine/names/language/cldr/LICENSE | tar -x -C "$work/common"

licences() {
  echo "==== Unicode CLDR" && cat internal/engine/names/language/cldr/LICENSE
  go list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}' ./cmd/stickers | sort -u |
    while read -r module folder; do
      echo "==== $module"
      find "$folder" -maxdepth 2 -type f \( -iname 'licen[cs]e*' -o -iname 'copying*' -o -iname 'ftl.txt' \) -exec cat {} +
    done
}

for target in "${targets[@]}"; do
  export GOOS=${target%/*} GOARCH=${target#*/}
  name=stickers-$version-$GOOS-$GOARCH
  cp -R "$work/common" "$work/$name"
  go build -trimpath -ldflags='-s -w' -o "$work/$name/" ./cmd/stickers
  licences >"$work/$name/THIRD-PARTY-LICENSES"
  if [ "$GOOS" = windows ]; then
    rm -f "$out/$name.zip"
    (cd "$work" && zip -qr "$out/$name.zip" "$name")
  else
    tar -czf "$out/$name.tar.gz" -C "$work" "$name"
  fi
done
cd "$out"
if command -v sha256sum >/dev/null; then sum=(sha256sum); else sum=(shasum -a 256); fi
"${sum[@]}" "stickers-$version"-* | tee SHA256SUMS
