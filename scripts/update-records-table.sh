#!/usr/bin/env bash
# Puts the summary of the project's record book into docs/records-table.md.
set -euo pipefail
root=$(dirname "$0")/..
page=$root/docs/records-table.md
summary=$("${STRIPBENCH:-$root/build/stripbench}" records --book "$root/data/records" --summary)
before=$(sed '/^| family | variant |/,$d' "$page")
after=$(sed -n '/^| family | variant |/,$p' "$page" | sed '1,/^$/d')
printf '%s\n\n%s\n\n%s\n' "$before" "$summary" "$after" >"$page"
