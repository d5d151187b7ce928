#!/usr/bin/env bash
# Times the batch engine for docs/files.md: batch.sh SCRATCH_FOLDER stack|many|scans|photos|inputs
# Needs 3 GB of disk, GNU time, ImageMagick 6 and libvips-tools. "inputs" only makes the files.
set -euo pipefail
pantograph=$(cd "$(dirname "$0")/../.." && pwd)/pantograph
mkdir -p "$1"
cd "$1"

copies() { # FILE FOLDER COUNT
  mkdir "$2"
  for ((i = 0; i < $3; i++)); do ln "$1" "$2/$i.${1##*.}"; done
}

if [[ ! -f stack.tif ]]; then
  "$pantograph" demo >/dev/null
  convert -size 2550x3300 tile:pantograph-demo/text.png -monochrome -compress group4 \
    -units PixelsPerInch -density 300 scan.tif
  convert pantograph-demo/sample.png -resize 3000x2000! -seed 1 -attenuate 0.3 +noise gaussian \
    -quality 90 -sampling-factor 2x2 photo.jpg
  convert pantograph-demo/sample.png -resize 256x256! -colorspace gray small.png
  copies scan.tif scans 200
  copies photo.jpg photos 200
  copies small.png 1000 1000
  copies small.png 10000 10000
  echo 'newImage("", "8-bit ramp", 1024, 1024, 2048); saveAs("tif", "stack.tif");' >stack.ijm
  "$pantograph" macro stack.ijm
fi

measure() { # LABEL COMMAND...
  rm -rf out
  mkdir out
  /usr/bin/time -f "$1: %e s, %M KB resident" "${@:2}" >/dev/null
}

peers() { # FOLDER PIXELS ENDING VIPS_OPTIONS; one process for each core
  local share=(xargs -a list -P "$(nproc)" -n $((200 / $(nproc))))
  find "$1" -type f >list
  measure vips "${share[@]}" vipsthumbnail --size "$2" -o "$PWD/out/%s.$3$4"
  measure ImageMagick "${share[@]}" mogrify -path out -format "$3" -scale "$2" "${@:5}"
}

case $2 in
  stack)
    for steps in "area factor=8" "area scale=0.9 z=0.9"; do
      JAVA_OPTS=-Xmx256m measure "$steps" "$pantograph" scale "$steps" stack.tif -o out
    done
    ;;
  many)
    for count in 1000 10000; do
      JAVA_OPTS=-Xmx64m measure $count "$pantograph" scale "area factor=2" $count -o out
    done
    ;;
  scans)
    measure Pantograph "$pantograph" scale "to-gray factor=3" scans -o out --format png
    peers scans 850x1100 png "" -depth 8
    ;;
  photos)
    measure Pantograph "$pantograph" scale "area factor=4" photos -o out
    peers photos 750x500 jpg "[Q=90,subsample-mode=on]" -quality 90
    ;;
esac
