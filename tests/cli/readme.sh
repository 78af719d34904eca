#!/usr/bin/env bash
# The README's `console` blocks run as printed, with a local mirror for the download. manual.sh runs
# its other blocks.
# shellcheck source=../support/cli.sh
source "$STRIPBENCH_SOURCE/tests/support/cli.sh"
# shellcheck source=../support/pages.sh
source "$STRIPBENCH_SOURCE/tests/support/pages.sh"
# shellcheck source=../support/mirror.sh
source "$STRIPBENCH_SOURCE/tests/support/mirror.sh"
readme=$STRIPBENCH_SOURCE/README.md

# The second of these is what runs this test.
expect_equal "$(page_console "$readme" 1 | awk '{ print $1 }' | xargs)" "scripts/demo.sh scripts/test.sh"
expect_equal "$(page_console "$readme" 3)" ""
needs_full_run
expect_status 0 "$STRIPBENCH_SOURCE/scripts/demo.sh" --out "$PWD/demo"
expect_contains demo/report.html "auto"

needs_benchmarks hopper_c
rewrite_hopper_c
publish
PATH=$STRIPBENCH_BUILD:$PATH expect_status 0 bash -euo pipefail -c "$(page_console "$readme" 2)"
expect_contains results/mine/report.html "best known"
expect_contains table.tex "best known"
expect_contains table.tex C7P3
