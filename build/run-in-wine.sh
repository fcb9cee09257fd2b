#!/bin/sh
# Usage: run-in-wine.sh PREFIX SECONDS LINE
# Runs a line of sh that calls wine, and then ends every process of that Wine prefix.
prefix=$1 seconds=$2 line=$3

# Windows programs would see this system's variables, and PSModulePath or DOTNET_ROOT would lead them astray.
in_prefix() {
  env -i PATH="$PATH" HOME="$prefix" USER=tester LC_ALL=C.UTF-8 SHELL=/bin/sh \
    WINEPREFIX="$prefix" WINEDEBUG=-all WINEDLLOVERRIDES='mshtml=;winemenubuilder.exe=' \
    DOTNET_SYSTEM_GLOBALIZATION_USENLS=1 DOTNET_EnableWriteXorExecute=0 DOTNET_EnableDiagnostics=0 \
    POWERSHELL_TELEMETRY_OPTOUT=1 POWERSHELL_UPDATECHECK=Off "$@"
}

stop() {
  in_prefix wineserver --kill
  in_prefix wineserver --wait
}

trap stop EXIT
trap 'exit 130' HUP INT TERM

# pwsh.exe needs a console, and Wine makes one only from a terminal, which script(1) supplies.
# The output goes around it, because a console would wrap the lines.
in_prefix timeout --kill-after=10 "$seconds" script --quiet --return --command "{ $line; } >&3 2>&3" /dev/null \
  3>&1 > /dev/null < /dev/null &
wait $!
status=$?
[ $status -ne 124 ] || echo "Wine was stopped at the limit of $seconds seconds." >&2
exit $status
