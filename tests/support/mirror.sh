# shellcheck shell=bash
# Local repositories for `stripbench fetch`, laid out like the real ones.
unset GIT_DIR GIT_WORK_TREE GIT_INDEX_FILE
export STRIPBENCH_MIRROR=mirror
library=mirror/evstar3/2D-SPP/data/C/C

# rewrite FAMILY FOLDER NAME HEADER ROW writes the family's instances in a source's format. The last
# three are awk expressions, of name, of n and W, and of i, w and h.
rewrite() {
    mkdir -p "$2"
    awk -v folder="$2" "
        FNR == 1 { close(file); name = FILENAME; gsub(/.*\/|\.txt$/, \"\", name); file = folder \"/\" ($3); n = \$1 }
        FNR == 2 { W = \$1; print $4 >file }
        FNR > 2 { i = FNR - 2; w = \$1; h = \$2; print $5 >file }" "$BENCHMARKS/$1"/*.txt
}

rewrite_hopper_c() {
    rewrite hopper_c "$library" '"c" substr(name, 2, 1) "-p" substr(name, 4) ".ins2D"' 'n "\n" W, 20' 'i, w, h, 1, 1, 0'
}

publish() {
    for repository in mirror/*/*; do
        [[ -d $repository/.git ]] || git -C "$repository" init --quiet
        git -C "$repository" config uploadpack.allowFilter true
        git -C "$repository" -c core.compression=0 add .
        git -C "$repository" -c user.name=test -c user.email=test@example.org -c commit.gpgsign=false \
            commit --quiet --allow-empty -m files
    done
}
