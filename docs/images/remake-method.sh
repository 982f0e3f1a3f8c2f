#!/usr/bin/env bash
# Remakes the pictures of method.md. Needs rsvg-convert and ImageMagick, and the .NET SDK unless given the path of a built placefacility.
set -euo pipefail
images=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
runner=${1:-$work/bin/placefacility}
(($# > 0)) || dotnet build "$images/../../src/Placement.Runner" --verbosity quiet --output "$work/bin"

picture() {
    "$runner" solve "$2" -o "$work/plan.dxf" --draw "$3"
    "$runner" convert "$work/plan.dxf" "$work/plan.svg"
    # Barriers are shaded to tell them from cells, and the facility's present position is left out.
    sed -i 's/<g data-layer="BARRIERS"/& fill="#d4d4d4"/; s/<g data-layer="FACILITY"/& display="none"/' "$work/plan.svg"
    rsvg-convert --width "$4" "$work/plan.svg" | convert - -trim -bordercolor white -border 12 -strip +dither -colors 255 "PNG8:$images/method-$1.png"
}

teaching=$images/../../sample-drawings/teaching.dxf
picture feasible "$teaching" facility,routes,feasible 1100
picture cells "$teaching" gridlines,cells,ettl 1300
picture after "$teaching" facility,gridlines_after,ettl_after 1300
picture bay "$images/bay.json" gridlines,ettl 1300
