#!/usr/bin/env bash
# Run a command from this checkout inside another Debian release, to reach a newer QGIS.
# Usage, as root: scripts/in_debian.sh trixie|sid COMMAND...
set -euo pipefail
suite=$1
shift
repo=$(cd "$(dirname "$0")/.." && pwd)
root=${ISOHYET_CHROOTS:-/var/cache/isohyet}/$suite
[ "$(id -u)" = 0 ] || { echo "A chroot needs root: run this with sudo." >&2; exit 1; }

if [ ! -e "$root/.bootstrapped" ]; then
    echo "Installing Debian $suite in $root (about 2 GB with QGIS)."
    apt-get update -qq
    command -v debootstrap >/dev/null || apt-get install -y -qq debootstrap
    # shellcheck disable=SC2016
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
    mkdir -p "$root"
    debootstrap --variant=minbase --include=ca-certificates,make,git "$suite" "$root" "$mirror"
    touch "$root/.bootstrapped"
fi
# The chroot reaches its packages the way the host does.
for file in /etc/resolv.conf /etc/hosts /etc/pip.conf /etc/ssl/certs/ca-certificates.crt; do
    [ ! -e "$file" ] || cp -L "$file" "$root$file"
done
apt-config dump | { grep '^Acquire::Check-' || true; } >"$root/etc/apt/apt.conf.d/90host"

# The mounts live in a private namespace, so they vanish with the command.
exec unshare -m bash -euc '
    root=$1 repo=$2
    shift 2
    mkdir -p "$root/src/isohyet" "$root/src/shared"
    mount --bind "$repo" "$root/src/isohyet"
    [ ! -d "$repo/../shared" ] || mount --bind "$repo/../shared" "$root/src/shared"
    mount -t proc proc "$root/proc"
    mount --rbind /dev "$root/dev"
    exec chroot "$root" env -C /src/isohyet VENV=/opt/venv LC_ALL=C.UTF-8 PYTHONDONTWRITEBYTECODE=1 "$@"
' - "$root" "$repo" "$@"
