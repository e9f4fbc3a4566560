#!/bin/sh
# Opens the laboratory's page on a double click. The jobs lie outside this folder, so that they outlive an upgrade.

# A Linux file manager gives a script no window. Without one, nobody could read an error or stop the page.
if [ $# -eq 0 ] && [ ! -t 0 ] && [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ] && [ -z "${GASATTEST_WINDOW:-}" ]; then
  # Terminals differ in how they split a command, so the path goes by the environment.
  GASATTEST_WINDOW=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)/${0##*/}
  export GASATTEST_WINDOW
  for terminal in 'fly-term -e' 'mate-terminal -x' 'gnome-terminal --' 'konsole -e' 'xfce4-terminal -x' \
    'xterm -e' 'x-terminal-emulator -e'; do
    # shellcheck disable=SC2016,SC2086
    if command -v "${terminal% *}" >/dev/null; then exec $terminal sh -c '"$GASATTEST_WINDOW"'; fi
  done
fi

export GASATTEST_WINDOW=yes
case ${LC_ALL:-${LC_MESSAGES:-${LANG:-}}} in
  ru*) export GASATTEST_LANG="${GASATTEST_LANG:-ru}" ;;
esac

launcher=$(dirname -- "$0")/gasattest
set -- serve --dir "$HOME/gasattest-jobs" "$@"
status=3
if [ ! -f "$launcher" ]; then
  echo 'error: gasattest is not beside this script. Unpack the whole archive.' >&2
  echo 'ошибка: рядом с этим сценарием нет gasattest. Распакуйте архив целиком.' >&2
elif [ -t 0 ]; then
  sh "$launcher" "$@"
  status=$?
else
  exec sh "$launcher" "$@"
fi

# A status above 128 is that of Ctrl+C or another signal.
if [ -t 0 ] && [ "$status" -ne 0 ] && [ "$status" -lt 128 ]; then
  echo 'Press Enter to close. Нажмите Enter, чтобы закрыть окно.' >&2
  read -r _
elif [ "$status" -eq 0 ] && [ -t 0 ]; then
  # The page was running already. Its address stays in view, in case no browser opens.
  sleep 10
fi
exit "$status"
