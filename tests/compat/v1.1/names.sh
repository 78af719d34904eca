#!/usr/bin/env bash
# names.sh STRIPBENCH prints the commands' options, the algorithms' parameters and the members of the
# JSON output, sorted. names.txt is its output in release 1.1, and no line of that may go missing.
set -euo pipefail
stripbench=$1

members() {
    "$stripbench" "$@" 2>/dev/null |
        jq -r --arg command "$1" 'paths | map(strings) | "\($command) .\(join("."))"'
}

{
    "$stripbench" --bash-completion | sed -n 's/^ *\([a-z-]*\)) options="\(.*\)" ;;$/\1\2/p' |
        awk '{ for (i = 2; i <= NF; i++) print $1, $i }'
    STRIPBENCH_PLUGIN_PATH='' "$stripbench" list --json |
        jq -r '.[] | "algorithm \(.name)", "algorithm \(.name):\(.parameters[].name)"'
    members pack hard.txt -a exact --guillotine --json
    members verify hard.txt certified.json --cuts --json
    members info hard.txt --json
    members report store --json
    members records --book records --json
    members recommend hard.txt --json
} | sort -u
