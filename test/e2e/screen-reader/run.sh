#!/usr/bin/env bash
# Runs the screen reader tests on a private display and session bus, with speech that makes no sound.
set -euo pipefail
cd "$(dirname "$0")"

for program in orca xvfb-run dbus-run-session xdotool openbox; do
  command -v "$program" >/dev/null || {
    echo "$program is missing. .ci/run lists the packages to install." >&2
    exit 1
  }
done

# Orca reads its settings from the home folder, so the user's own are neither used nor changed.
HOME=$(mktemp -d)
trap 'rm -rf "$HOME"' EXIT
export HOME XDG_RUNTIME_DIR="$HOME/runtime" LANG=C.UTF-8
export GSETTINGS_BACKEND=memory ACCESSIBILITY_ENABLED=1 GNOME_ACCESSIBILITY=1
install -d -m 700 "$XDG_RUNTIME_DIR"
install -D settings/orca.json "$HOME/.local/share/orca/user-settings.conf"
install -D settings/orca-customizations.py "$HOME/.local/share/orca/orca-customizations.py"
install -D settings/speechd.conf "$HOME/.config/speech-dispatcher/speechd.conf"
install -D settings/libao.conf "$HOME/.libao"

xvfb-run --auto-servernum --server-args='-screen 0 1280x900x24 -nolisten tcp' \
  dbus-run-session -- ../../../node_modules/.bin/playwright test --config .. --project screen-reader
