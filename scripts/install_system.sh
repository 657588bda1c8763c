#!/usr/bin/env bash
# Install from apt whichever of QGIS, its Python libraries and the named extra packages is missing.
set -euo pipefail
# Without OpenBLAS numpy gets the reference BLAS, and a solve is about 25 times slower.
wanted=(qgis python3-qgis qgis-providers python3-scipy python3-gdal python3-matplotlib libopenblas0-pthread "$@")

if ! command -v apt-get >/dev/null; then
    echo "This system has no apt. Going on, assuming that it has the equivalents of: ${wanted[*]}"
    exit 0
fi
missing=()
for package in "${wanted[@]}"; do
    [ "$(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
done
[ ${#missing[@]} -gt 0 ] || exit 0

echo "Installing from apt: ${missing[*]}"
as_root=()
[ "$(id -u)" = 0 ] || as_root=(sudo)
"${as_root[@]}" apt-get update -qq
"${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
