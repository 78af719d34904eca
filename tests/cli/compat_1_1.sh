#!/usr/bin/env bash
# What was written or stored with release 1.1 still works.
# shellcheck source=../support/cli.sh
source "$STRIPBENCH_SOURCE/tests/support/cli.sh"
# shellcheck source=../support/compat.sh
source "$STRIPBENCH_SOURCE/tests/support/compat.sh"

take_release v1.1 1
expect_store_opens
expect_equal "$(./names.sh "$STRIPBENCH" | comm -13 - names.txt)" ""
expect_same_runs
expect_status 0 stripbench submit study.cfg --dry-run
expect_contains stdout "%2"
expect_status 0 stripbench verify hard.txt certified.json
expect_contains stdout "no packing is lower than 10"
expect_status 0 stripbench recommend hard.txt --from model.json --rotate

expect_status 0 stripbench records check hard.txt --book records
expect_contains stdout "Verified 2 packings, 2 certificates and 1 of the host's bounds."
expect_equal "$(stripbench records --book records --json |
    jq -r '"\(.height):\(.published):\(.disputed):\(.lower_bound):\(.bound_source)"' | xargs)" \
    "10:11:9:10:checked 9:11:9:9:host 10:null:null:10:checked 9:null:null:9:host"

export XDG_DATA_HOME=$PWD/home
expect_status 0 stripbench records add records --instances hard.txt
expect_status 0 stripbench script script.lua
