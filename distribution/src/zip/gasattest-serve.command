#!/bin/sh
# Opens the laboratory's page on a double click. The jobs lie outside this folder, so that they outlive an upgrade.
exec "$(dirname -- "$0")/gasattest" serve --dir "$HOME/gasattest-jobs" "$@"
