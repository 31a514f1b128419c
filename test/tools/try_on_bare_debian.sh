#!/usr/bin/env bash
# Does what a new user does, on a minimal Debian 12 where no package can be there by luck: runs the
# README's first commands in a clone of the checkout, and builds the Debian package. Then installs
# that in a second minimal system, and compiles a program there. `./dev bare` runs this as root.
set -euo pipefail

checkout=$(readlink -f "$(dirname "$0")/../..")
# The space finds commands that do not quote their paths.
clone="/home/new user/lispc"
greeting="Hello, world!"

scratch=$(mktemp -d -p "${TMPDIR:-/var/tmp}" lispc-bare.XXXXXX)
trap 'rm -rf --one-file-system "$scratch"' EXIT
builder=$scratch/builder
customer=$scratch/customer

say() {
  echo "bare: $*" >&2
}

fail() {
  say "$*"
  exit 1
}

# Lists this machine's sources of Debian 12 itself. Others could supply a package that users lack.
debian_sources() {
  apt-get indextargets --format '$(CODENAME) deb $(REPO_URI) $(RELEASE) main' \
    'Origin: Debian' 'Identifier: Packages' 'Component: main' |
    sed -En 's/^bookworm(-updates|-security)? //p' | sort -u
}

make_minimal_system() {
  local system=$1
  apt-get update -qq
  debian_sources >"$scratch/sources.list"
  [[ -s $scratch/sources.list ]] || fail "this machine's apt sources do not include Debian 12"
  # Proxies and the like, without which those sources may be out of reach.
  apt-config dump Acquire::http Acquire::https Acquire::Check-Date Acquire::Check-Valid-Until \
    >"$scratch/apt.conf"
  mmdebstrap --quiet --mode=root --skip=chroot/mount --variant=minbase \
    --aptopt="$scratch/apt.conf" bookworm "$system" "$scratch/sources.list"
  cp /etc/hosts "$system/etc/hosts"
}

# inside SYSTEM FOLDER COMMAND: runs a shell command there, with none of this machine's environment
# but its proxies. The mounts are private, so they end with the command.
inside() {
  local system=$1 folder=$2 command=$3 proxies
  say "$command"
  mapfile -t proxies < <(env | grep -iE '^(https?|no)_proxy=')
  unshare --mount -- sh -ec 'mount --rbind /dev "$0/dev"; mount --rbind /proc "$0/proc"; "$@"' \
    "$system" chroot "$system" env -i -C "$folder" "${proxies[@]}" HOME=/root \
    PATH=/usr/sbin:/usr/bin:/sbin:/bin bash -ec "$command" </dev/null
}

# greets SYSTEM FOLDER COMMAND: the command must print the greeting, and nothing else.
greets() {
  local output
  output=$(inside "$@")
  [[ $output == "$greeting" ]] || fail "expected '$greeting', got '$output'"
}

clone_checkout() {
  local git=(git -c safe.directory="$checkout" -c safe.directory="$checkout/.git")
  [[ -z $("${git[@]}" --no-optional-locks -C "$checkout" status --porcelain) ]] ||
    say "changes that are not committed are left out"
  "${git[@]}" clone --quiet --no-hardlinks "$checkout" "$builder$clone"
}

follow_readme() {
  local commands
  mapfile -t commands < <(awk '/^```/ { if (fences++) exit; next } fences' "$builder$clone/README.md")
  ((${#commands[@]} == 2)) || fail "the README must open with two commands: to run, and to test"
  greets "$builder" "$clone" "${commands[0]}"
  inside "$builder" "$clone" "${commands[1]}"
}

try_package() {
  local package examples=/usr/share/doc/lispc/examples
  package=$(inside "$builder" "$clone" "./dev package")
  cp "$builder$package" "$customer/tmp/lispc.deb"
  inside "$customer" /tmp "apt-get update -qq"
  inside "$customer" /tmp \
    "DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends ./lispc.deb"
  greets "$customer" /tmp "lispc $examples/hello.lisp && ./hello"
  greets "$customer" /tmp "lispc run --dynamic $examples/hello.lisp"
}

say "making two minimal systems in $scratch"
make_minimal_system "$builder"
cp -a "$builder" "$customer"
clone_checkout
follow_readme
try_package
say "passed"
