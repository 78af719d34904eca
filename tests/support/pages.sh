# shellcheck shell=bash
# For the tests that follow the manual's pages.

# page_commands PAGE prints its `sh` blocks.
page_commands() { awk '/^```/ { on = $0 == "```sh"; next } on' "$1"; }

# page_files PAGE writes each block that has a file's name after its language.
page_files() { awk '/^```/ { file = $2; next } file { print > file }' "$1"; }

# page_console PAGE N prints its Nth `console` block.
page_console() { awk -v n="$2" '/^```/ { on = $0 == "```console" && ++seen == n; next } on' "$1"; }
