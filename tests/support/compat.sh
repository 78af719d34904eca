# shellcheck shell=bash
# For the tests that what was written or stored with a release still works; see
# docs/compatibility.md.

# take_release FOLDER ABI-MINOR copies that folder of tests/compat, checks that its headers agree
# with today's, and builds its plugins against its own headers.
take_release() {
    local layout=$STRIPBENCH_SOURCE/tests/compat/layout.c source
    cp -r "$STRIPBENCH_SOURCE/tests/compat/$1/." .
    cc -DMINOR="$2" -I include "$layout" -o layout-then
    cc -DMINOR="$2" -I "$STRIPBENCH_SOURCE/sdk/include" "$layout" -o layout-now
    diff <(./layout-then) <(./layout-now)
    export STRIPBENCH_PLUGIN_PATH=$PWD/plugins
    for source in plugins/*.c; do
        cc -std=c11 -O1 -shared -fPIC -I include "$source" -o "${source%.c}.so"
    done
}

# Later releases may add columns, so only the stored ones are compared.
expect_store_opens() {
    # shellcheck disable=SC2016
    local like='input as $stored | [.[] | with_entries(select(.key | in($stored[0])))] == $stored'
    stripbench export store --format json | jq --exit-status "$like" - export.json
    expect_status 0 stripbench report store
    expect_status 0 stripbench merge store --out merged
    cmp <(stripbench export merged) <(stripbench export store)
}

# The same config makes the same runs. Only the seconds, and bounds that got better, may differ.
expect_same_runs() {
    local outcomes='map(select((.origin // "run") == "run")
        | [.instance, .algorithm, .order, .repetition, .seed, .status, .height, .reserved_height,
           .proved_bound, .evaluations, .reason, .["last-y"]])'
    expect_status 0 stripbench run study.cfg --out again --no-report
    diff <(stripbench export again --format json | jq "$outcomes") <(jq "$outcomes" export.json)
    expect_status 0 stripbench run study.cfg --out store --no-report
}
