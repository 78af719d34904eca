/* Release 1.1: next-fit shelves, with the stages, the certificates and the memory limit of ABI 1.1.
 */
#include <stdlib.h>
#include <stripbench/certificate.h>
#include <stripbench/memory_limit.h>

static void shelve(const sb_problem *problem, uint32_t first, sb_placement *placements) {
    sb_ticks x = 0, floor = 0, top = 0;
    for (uint32_t i = 0; i < problem->item_count; i++) {
        uint32_t index = (first + i) % problem->item_count;
        sb_item item = problem->items[index];
        if (x + item.width > problem->width) {
            x = 0;
            floor = top;
        }
        placements[index] = (sb_placement){x, floor, false};
        x += item.width;
        top = floor + item.height > top ? floor + item.height : top;
    }
}

/* The true sizes prove the area bound. */
static void certify_area(const sb_host *host, const sb_problem *problem, sb_scaled_item *scaled) {
    const sb_certificate_extension *checker = host->extension(host, SB_EXTENSION_CERTIFICATE);
    sb_ticks area = 0;
    for (uint32_t i = 0; i < problem->item_count; i++) {
        sb_item item = problem->items[i];
        scaled[i] = (sb_scaled_item){{item, {item.height, item.width}}};
        area += item.width * item.height;
    }
    checker->certify_bound(host, (area + problem->width - 1) / problem->width, scaled);
}

static sb_status pack(const sb_host *host, const sb_problem *problem) {
    const sb_memory_limit_extension *limit = host->extension(host, SB_EXTENSION_MEMORY_LIMIT);
    const sb_rule *score = host->rule(host, "fitness");
    sb_placement *placements = calloc(problem->item_count, sizeof *placements);
    sb_scaled_item *scaled = calloc(problem->item_count, sizeof *scaled);
    bool ready = placements && scaled && SB_HAS_FIELD(sb_problem, problem, stages) &&
                 limit->megabytes(host) > 0;
    for (uint32_t first = 0; ready && first < problem->item_count; first++) {
        if (!host->next_evaluation(host))
            break;
        shelve(problem, first, placements);
        if (!score || score->score_packing(score, problem, placements) >= 0)
            host->submit(host, placements);
    }
    if (ready) {
        certify_area(host, problem, scaled);
        host->note(host, problem->stages == 3 ? "three stages" : score ? "a score" : "plain");
    }
    free(placements);
    free(scaled);
    return ready ? SB_OK : SB_ERROR;
}

static const sb_parameter parameters[] = {
    {"fitness", SB_PARAMETER_FITNESS_RULE, NULL, "below 0 rejects a packing", 0, 0, NULL}, {0}};

const sb_plugin stripbench_plugin = {
    SB_PLUGIN_HEADER,
    .name = "v11-shelves",
    .claims = SB_CLAIM_GUILLOTINE | SB_CLAIM_TWO_STAGE | SB_CLAIM_STAGES,
    .parameters = parameters,
    .pack = pack,
};
