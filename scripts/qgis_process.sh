#!/usr/bin/env bash
# qgis_process with this checkout as its only plugin, in a throw-away profile.
# ISOHYET_PLUGIN names another copy of the plugin, and ISOHYET_LOCALE a language such as es.
set -euo pipefail
plugin=${ISOHYET_PLUGIN:-$(cd "$(dirname "$0")/.." && pwd)}
config=$(mktemp -d)
trap 'rm -rf "$config"' EXIT
profile=$config/profiles/default
mkdir -p "$profile/QGIS" "$profile/python/plugins"
ln -s "$plugin" "$profile/python/plugins/isohyet"
printf '[PythonPlugins]\nisohyet=true\n[locale]\noverrideFlag=true\nuserLocale=%s\n' "${ISOHYET_LOCALE:-en}" \
    >"$profile/QGIS/QGIS3.ini"
export QT_QPA_PLATFORM=offscreen QGIS_CUSTOM_CONFIG_PATH=$config XDG_RUNTIME_DIR=${XDG_RUNTIME_DIR:-$config}
# QGIS finds its Python by the PATH, where another one may come first.
export PATH=/usr/bin:$PATH
# Debian 12's wrapper script passes an option that the program refuses.
"$(command -v qgis_process.bin || command -v qgis_process)" "$@"
