-- Calls what release 1.1 added to the module, in a copy of this folder.
local sb = require "stripbench"

local cuts = sb.load("cuts.csv", { width = "100cm", columns = "width=Across,quantity=Order" })
assert(#cuts == 2 and cuts[1].unit == "cm" and cuts[1].name == "cuts-oak-18")
local options = { stages = 2, margin = "5mm", order = "random-turned", evaluations = 5 }
local staged = sb.pack(cuts[1], "v11-shelves", {}, options)
assert(staged.placements[1].x >= 0.5 and staged.checked_bound and staged.certificate)
assert(sb.verify(cuts[1], staged, { stages = 2, margin = 0.5 }) and staged.bound_source == "host")

local hard = sb.load("hard.txt")[1]
local scored = sb.pack(hard, "v11-shelves", { optimise = "last-y.lua", higher_is_better = true })
assert(scored.score == sb.score(scored, "last-y.lua", { time = 10, memory_mb = 500 }))
local by_files = sb.pack(hard, { command = { "./by-files.sh", "{input.txt}", "{output.txt}" } })
assert(by_files.status == "ok" and by_files.best_known == 10 and by_files.new_record == false)
assert(by_files.best_known_gap > 0 and sb.info(hard, { guillotine = true }).best_known == 10)
assert(sb.verify(hard, sb.record(hard, { rotate = true }), { rotate = true }))
assert(sb.info(hard).perimeter_ratio and sb.info(hard).height_over_width_variation)

local experiment = { instances = hard, algorithms = { "v11-shelves" } }
sb.run(experiment, { out = "from-lua", retry_failed = true })
local rows = sb.import("from-lua", { heights = "heights.csv", ignore_plugin_bounds = true })
local comparison = sb.compare(rows, { test = "tukey" })
assert(#rows == 2 and rows[2].origin == "imported_height" and rows[2].verified == false)
assert(comparison.ranking[1].letters and #comparison.pairs == 1 and #comparison.false_bounds == 0)
assert(sb.report(rows, { out = "from-rows" }):find("report.html", 1, true))
assert(sb.recommend(hard, { guillotine = true, rotate = true }).algorithm)
