#!/usr/bin/env bash
# Installs the committed source in each way that users can, outside the checkout, and runs the main job.
set -euo pipefail
source=$(cd "$(dirname "$0")/.." && pwd)
module=github.com/labelseq/stickers
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

expect() {
  local got
  got=$("${@:2}")
  [ "$got" = "$1" ] || { echo "${*:2} gave $got, not $1" >&2; exit 1; }
  echo "ok: ${*:2}"
}

# A repository of its own, because the checkout may be shallow or detached.
git init -q -b main "$work/repository"
git -C "$source" archive HEAD | tar -x -C "$work/repository"
git -C "$work/repository" add -A
git -C "$work/repository" -c user.name=check -c user.email=check@invalid commit -qm "Source"
export GOPRIVATE=$module GONOPROXY=$module GIT_CONFIG_COUNT=1
export GIT_CONFIG_KEY_0="url.file://$work/repository.insteadOf" GIT_CONFIG_VALUE_0="https://$module"

cd "$work"
GOBIN=$work/bin go install "$module/cmd/stickers@main"
expect 199981 bin/stickers first 1

repository/scripts/release.sh "$work/dist" "$@"
tar -xzf dist/*-"$(go env GOOS)-$(go env GOARCH)".tar.gz
expect 199981 stickers-*/stickers first 1
ls stickers-*/man/stickers.1 stickers-*/completions/stickers.bash
for page in stickers-*/README.md stickers-*/docs/*.md; do
  while read -r link; do
    [ -e "$(dirname "$page")/$link" ] || { echo "$page links to $link, which the archive lacks" >&2; exit 1; }
  done < <(grep -oP '\]\(\K[^:#)]+(?=[#)])' "$page")
done

mkdir user && cd user
cat >main.go <<GO
package main

import (
	"context"
	"fmt"

	"$module"
)

func main() {
	p, _ := stickers.New("1")
	fmt.Println(p.First(context.Background(), stickers.Equal))
}
GO
go mod init example.test/user
go get "$module@main"
expect "199981 <nil>" go run .
expect "" bash -c "go list -deps . | grep -E 'cobra|gonum' || true"
