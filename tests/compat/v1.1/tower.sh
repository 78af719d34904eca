#!/bin/sh
# Release 1.1: a program that reads every variable and prints every kind of line. It stacks the
# items, and lays down those that may turn.
# stripbench-claims: rotation guillotine two-stage tetris random threads
# stripbench-parameters: gap=0
set -eu
[ "$*" = "$STRIPBENCH_SEED $STRIPBENCH_TIME $STRIPBENCH_TIME_MS $STRIPBENCH_EVALUATIONS \
$STRIPBENCH_THREADS $STRIPBENCH_MEMORY_MB $STRIPBENCH_ROTATE $STRIPBENCH_GUILLOTINE \
$STRIPBENCH_STAGES $STRIPBENCH_LOWER_BOUND $STRIPBENCH_PARAM_GAP" ]
[ "$OMP_NUM_THREADS" = "$STRIPBENCH_THREADS" ] && [ -f last-y.lua ] || exit 1
echo "stacking" >&2
awk -v rotate="$STRIPBENCH_ROTATE" -v gap="$STRIPBENCH_PARAM_GAP" '
    NR == 1 { n = $1; next }
    NR == 2 { strip = $1; next }
    $1 == "locked" { locked[$2] = 1; next }
    { w[NR - 3] = $1; h[NR - 3] = $2; area += $1 * $2 }
    END {
        if (n == 1) { print "unsupported one item"; exit }
        print "# a comment\n\nnote a tower\nevaluations 2"
        for (i = 0; i < n; i++) {
            turned = rotate && !locked[i] && h[i] > w[i] && h[i] <= strip
            print 0, y + 0, turned
            y += (turned ? w[i] : h[i]) + gap
        }
        for (i = 0; i < n; i++)
            print "scaled", w[i], h[i], (rotate && !locked[i] ? h[i] " " w[i] : "")
        print "certificate", int(area / strip)
        print "bound", int(area / strip)
    }'
