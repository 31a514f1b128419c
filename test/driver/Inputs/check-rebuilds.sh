#!/usr/bin/env bash
# check-rebuilds.sh FOLDER COMMAND...: in a copy of the example project, the command builds the
# programs into that folder. After each edit it must build again only those that the edit affects.
set -euo pipefail
folder=$1
command=("${@:2}")

identity() {
  stat -c '%i %y' "$folder/$1"
}

rebuilt() {
  local area miles
  area=$(identity area)
  miles=$(identity miles)
  "${command[@]}" >&2
  [[ $(identity area) == "$area" ]] || echo area
  [[ $(identity miles) == "$miles" ]] || echo miles
}

expect_rebuilt() {
  local programs
  programs=$(rebuilt)
  prints "$1" echo "$programs"
}

# Waits out the granularity of time stamps first.
edit() {
  sleep 0.05
  sed -i "$@"
}

"${command[@]}"
prints 12.566370614359172 "$folder/area" 2
prints 3.218688 "$folder/miles" 2
expect_rebuilt ""

edit 's/3.14[0-9]*/3/' lib/geometry/constants.scm
expect_rebuilt area
prints 12 "$folder/area" 2

edit 's/1.609344/2/' lib/units/length.sld
expect_rebuilt miles
prints 4 "$folder/miles" 2

edit 's/(include .*)/(begin (define pi 4))/' lib/geometry/circle.sld
rm lib/geometry/constants.scm
expect_rebuilt area
prints 16 "$folder/area" 2
