#!/usr/bin/env bash
# Remakes machine-shop.png, report.png and joinery.png. Needs the .NET SDK, rsvg-convert, ImageMagick and chromium.
set -euo pipefail
images=$(cd "$(dirname "$0")" && pwd)
samples=$images/../../sample-drawings
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
dotnet build "$images/../../src/Placement.Runner" --verbosity quiet --output "$work/bin"
cd "$work"

keep() { convert "$1" -strip +dither -colors 255 "PNG8:$images/$1"; }

picture() {
    local name=$1
    shift
    bin/placefacility solve "$samples/$name.dxf" -o "$name.dxf" "$@"
    bin/placefacility convert "$name.dxf" "$name.svg"
    rsvg-convert --width 1400 "$name.svg" --output "$name.png"
    keep "$name.png"
}

picture machine-shop --draw facility,routes
picture joinery --barriers A-WALL --barriers A-GLAZ --barriers A-EQPM --barriers S-COLS --site A-AREA \
    --users-csv "$samples/joinery-users.csv" --facility-size 4000x2500 --aisle 1200 --flows "$samples/joinery-flows.csv" \
    --angles 0,90,180,270 --alternatives 3 --draw facility,routes

bin/placefacility solve "$samples/machine-shop.dxf" -o shop.dxf --alternatives 3 --report report.html
flags=(--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync)
((EUID != 0)) || flags+=(--no-sandbox) # Chromium will not start as root with its sandbox on.
chromium "${flags[@]}" --user-data-dir="$work/profile" --hide-scrollbars --window-size=1360,1028 --screenshot=report.png \
    "file://$work/report.html"
keep report.png
