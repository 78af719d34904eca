#!/usr/bin/env bash
# What was written or stored with release 1.0 still works.
# shellcheck source=../support/cli.sh
source "$STRIPBENCH_SOURCE/tests/support/cli.sh"
# shellcheck source=../support/compat.sh
source "$STRIPBENCH_SOURCE/tests/support/compat.sh"

take_release v1 0
expect_status 0 stripbench check-plugin v1-search --instances 20
cc -shared -fPIC -I include "$STRIPBENCH_SOURCE/tests/compat/copier.c" -o copier.so
expect_status 0 stripbench pack parts.csv --width 12 -a ./copier.so
expect_store_opens
expect_same_runs
expect_status 0 stripbench script script.lua
expect_status 0 stripbench verify parts.csv studio-save.json --width 12
