/* Passes a copy of its problem to other plugins. Built with an earlier header, the copy is shorter
 * than the `size` in it says, and what follows it must not be read. */
#include <stdlib.h>
#include <stripbench/plugin.h>

static sb_status pack(const sb_host *host, const sb_problem *problem) {
    struct {
        sb_problem copy;
        int64_t beyond[4];
    } own = {*problem, {-1, -1, -1, -1}};
    sb_placement *placements = calloc(problem->item_count, sizeof *placements);
    const sb_decoder *decoder = host->open_decoder(host, "ch", &own.copy);
    bool packed =
        placements && decoder &&
        host->run_plugin(host, "ch", &own.copy, (sb_budget){0}, 0, placements) != SB_INFINITE;
    if (packed)
        host->submit(host, placements);
    if (decoder)
        host->close_decoder(host, decoder);
    free(placements);
    return packed ? SB_OK : SB_ERROR;
}

const sb_plugin stripbench_plugin = {
    SB_PLUGIN_HEADER,
    .name = "copier",
    .pack = pack,
    .uses = (const char *const[]){"ch", NULL},
};
