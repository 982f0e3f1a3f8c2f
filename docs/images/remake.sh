#!/usr/bin/env bash
# Remakes joinery.png, setup.png, machine-shop.png, report.png and several.png.
# Needs the .NET SDK, rsvg-convert, ImageMagick and chromium.
set -euo pipefail
images=$(cd "$(dirname "$0")" && pwd)
samples=$images/../../sample-drawings
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
dotnet build "$images/../../src/Placement.Runner" --verbosity quiet --output "$work/bin"
cd "$work"

keep() { convert "$1" -strip +dither -colors 255 "PNG8:$images/$1"; }

screenshot() {
    local flags=(--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update)
    ((EUID != 0)) || flags+=(--no-sandbox) # Chromium will not start as root with its sandbox on.
    chromium "${flags[@]}" --disable-sync --user-data-dir="$work/profile" --hide-scrollbars --window-size="1360,$2" \
        --screenshot="$1.png" "file://$work/$1.html"
    keep "$1.png"
}

picture() {
    local name=$1
    shift
    bin/placefacility solve "$samples/$name.dxf" -o placed.dxf --draw facility,routes "$@"
    bin/placefacility convert placed.dxf "$name.svg"
    rsvg-convert --width 1400 "$name.svg" --output "$name.png"
    keep "$name.png"
}

cp "$samples"/joinery* .
picture machine-shop
picture joinery --auto --users-csv joinery-names.csv --facility-size 4mx2.5m --aisle 1.2m --against-walls

bin/placefacility inspect joinery.dxf --users-csv joinery-names.csv --report setup.html
screenshot setup 850

bin/placefacility solve "$samples/machine-shop.dxf" -o shop.dxf --alternatives 3 --report report.html
screenshot report 1028

bin/placefacility solve "$samples/fabrication.dxf" --facility LASER --facility PRESS_BRAKE --facility WELD_CELL -o bay.dxf \
    --flows "$samples/fabrication-flows.csv" --objective median --aisle 1.2 --angles 0,90,180,270 --report several.html
screenshot several 950
