#!/usr/bin/env bash
# fetch, from local repositories laid out like the real ones.
# shellcheck source=tests/support/cli.sh
source "$STRIPBENCH_SOURCE/tests/support/cli.sh"
# shellcheck source=tests/support/mirror.sh
source "$STRIPBENCH_SOURCE/tests/support/mirror.sh"
fetched=$XDG_DATA_HOME/stripbench/benchmarks

expect_refusal 'did you mean "hopper_c"' stripbench fetch hoper_c
STRIPBENCH_MIRROR=$scratch/nowhere expect_status 1 stripbench fetch jakobs bkw
expect_contains stderr "cannot reach $scratch/nowhere/fontanf/packingsolver"
expect_equal "$(ls -A "$fetched")" ""

needs_shared
BENCHMARKS=$STRIPBENCH_SHARED/benchmarks
samples=$STRIPBENCH_SHARED/formats
raw=mirror/fontanf/packingsolver/data/rectangle_raw
esicup=mirror/ESICUP/datasets/2d_rectangular
collection=mirror/ahwallace/2d-strip-packing-dss/app/shiny/benchmark_instances
archives=mirror/Oscar-Oliveira/OR-Datasets/Cutting-and-Packing/2D/Datasets

# Windows wrote the real archives, so their members' names have backslashes.
archive() {
    mkdir -p "$archives/$2"
    rewrite "$1" "members/$1" '"Original\\" name' "${@:3}"
    (cd "members/$1" && cmake -E tar cf "$scratch/$archives/$2/original.zip" --format=zip .)
}

rewrite jakobs "$raw/jakobs1996" 'tolower(name)' 'n "\n" W, 15' 'w, h'
rewrite hopper_n "$raw/hopper2000" 'tolower(name)' 'n "\n" W, 200' 'w, h'
rewrite hopper_t "$raw/hopper2000" 'tolower(name)' 'n "\n" W, 200' 'w, h'
rewrite scp "$raw/hifi1998" name '99, W "\n" n' 'h, w, 1'
rewrite bkw "$raw/burke2004" '"BKW" substr(name, 2)' 'n "\n" W, 50' 'i, w, h'
rewrite beng "$raw/beng1982" 'toupper(name)' 'n "\n" W, 10' 'i, w, h'
rewrite cgcut "$esicup/cgcut" 'name ".txt"' 'n "\n" 40, W' 'h, w, 1, 9'
rewrite gcut "$esicup/gcut" 'name ".txt"' 'n "\n" W, W' 'h, w, h * w'
rewrite_hopper_c
rewrite babu "$collection/1999babu" '"babu.csv"' 'W ",375,NA"' 'i "," h "," w'
rewrite kendall "$collection/1999BurkeKendall" '"1999BurkeKendall.csv"' 'W ",-999,NA"' 'i "," h "," w'
archive scpl SCPL 'W "\n" n' 'h, w, 1'
# Turned, and in a format that is never detected: only the checksums can tell.
archive dagli D 'W "\n" n' 'h, w'
mkdir "$esicup/ngcutap_ngcutcon"
cp "$samples/orlib-ngcutap/ngcutap.txt" "$esicup/ngcutap_ngcutcon"
cp "$samples"/count-first/j1 "$raw/jakobs1996"
cp "$samples"/hifi-scp/SCP1 "$raw/hifi1998"
cp "$samples"/orlib-gcut/* "$esicup/gcut"
families=(jakobs hopper_n hopper_t scp bkw beng cgcut gcut ngcut hopper_c babu kendall scpl dagli)

# The large families take some ten seconds more.
if [[ ${STRIPBENCH_FETCH_ALL:-} ]]; then
    rewrite cx "$raw/pinto2005" 'name + 0' 'W, 600 "\n" n' 'w, h'
    rewrite ah "$raw/bortfeldt2006" name 'W, 1 "\n" n' 'w, h'
    rewrite zdf "$esicup/zdf" 'name ".txt"' 'n "\n" W' 'i - 1, w, h'
    rewrite iy "$collection/2010ImahoriYagiuraIY" '"IY" substr(name, 2) ".txt.csv"' 'W ",-999,NA"' 'i "," h "," w'
    rewrite bwmv "$raw/berkey1987" '"Class_" substr(name, 6) ".2bp"' '"1 CLASS\n" n "\n1 1\n" W, W' 'h, w'
    mkdir "$raw/martello1998"
    rm "$raw"/berkey1987/Class_0[17]*
    cp "$samples"/bologna-2bp/* "$raw/martello1998"
    archive nicepath MWV '1, n "\n" W, 100' 'i, w, h'
    archive nicepath_200 WV 'W, 100 "\n" n' 'w, h'
    archive nicepath_int WVINT 'n "\n" W' 'w, h'
    families+=(cx ah zdf iy bwmv nicepath nicepath_200 nicepath_int)
fi

# One wrong item costs its whole family, and no other.
cp "$library/c7-p3.ins2D" intact
sed -i '3s/^1 [0-9]*/1 1/' "$library/c7-p3.ins2D"
publish
expect_status 1 stripbench fetch hopper_c jakobs
expect_contains stderr "nothing that matches the checksum of C7P3 (1 of 21 instances)"
expect_contains stderr "lacks commit"
expect_equal "$(ls -A "$fetched")" jakobs

cp intact "$library/c7-p3.ins2D"
publish
expect_status 0 stripbench fetch "${families[@]}"
expect_contains stdout "jakobs: 2 instances already in"
for family in "${families[@]}"; do
    cmp <(stripbench info --json "$fetched/$family") <(stripbench info --json "$BENCHMARKS/$family")
done
expect_equal "$(stripbench fetch --list | grep -c ' yes ')" "${#families[@]}"

echo 'instances = ({ family = "hopper_c"; }); algorithms = ("ffdh");' >study.cfg
expect_status 0 stripbench run study.cfg --out results
expect_equal "$(stripbench export results | grep -c ffdh)" 21

# A fetched set that has been changed is refused, until it is fetched again.
sed -i '3s/^[0-9]*/1/' "$fetched/hopper_c/C1P1.txt"
expect_refusal "C1P1.txt is not the published instance" stripbench run study.cfg --dry-run
rm "$fetched/hopper_c/C1P1.txt"
expect_refusal "has 20 of its 21 instances" stripbench run study.cfg --dry-run
expect_status 0 stripbench fetch hopper_c
expect_status 0 stripbench run study.cfg --dry-run

# Git's newer defaults. One that is too old for reftable at least keeps no branch in a file here.
mkdir bin
printf '#!/bin/sh\n"%s" "$@" || exit\n[ ! -d .git ] || "%s" pack-refs --all\n' \
    "$(command -v git)" "$(command -v git)" >bin/git
chmod +x bin/git
rm -r "${fetched:?}"/{jakobs,bkw}
PATH=$PWD/bin:$PATH GIT_DEFAULT_HASH=sha256 GIT_DEFAULT_REF_FORMAT=reftable \
    expect_status 0 stripbench fetch jakobs bkw

# A mirror that was made with those defaults.
rm -rf "$fetched/hopper_c" mirror/evstar3/2D-SPP/.git
GIT_DEFAULT_REF_FORMAT=reftable git -C mirror/evstar3/2D-SPP init --quiet --object-format=sha256
publish
expect_status 0 stripbench fetch hopper_c

# Debian 12's git refuses another user's mirror, until the command in the message has been run.
((EUID == 0)) || skip "in part, because only root can give a mirror to another user"
rm -r "$fetched/hopper_c"
chown -R nobody mirror/evstar3
export GIT_CONFIG_GLOBAL=$PWD/gitconfig GIT_CONFIG_NOSYSTEM=1
if ! git ls-remote "$PWD/mirror/evstar3/2D-SPP" &>/dev/null; then
    expect_status 1 stripbench fetch hopper_c
    expect_contains stderr 'belongs to another user ("dubious ownership")'
    ! grep "check the network" stderr || fail "it blames the network"
    eval "$(cut -d'`' -f2 -s stderr)"
fi
expect_status 0 stripbench fetch hopper_c
