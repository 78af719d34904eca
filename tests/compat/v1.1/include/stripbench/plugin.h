/* The stripbench plugin ABI: all that a packer needs. Valid C11 and C++11.
 *
 * A plugin is a shared object that defines one symbol, `stripbench_plugin`, and links to nothing
 * of the host's. These rules keep it loadable by every host of the same major version:
 *
 *  - A struct with a `size` field only grows at its end, and a zeroed field means "absent".
 *    The other structs travel in arrays or by value and never change.
 *  - Memory is freed by whoever allocated it.
 *  - What the host passes in lives until the run ends: until `pack` or `close` returns.
 *  - A process serves many runs, so a plugin keeps nothing in statics.
 *
 * Geometry is exact. x runs across the strip and y up it, from the bottom left corner. */
#ifndef STRIPBENCH_PLUGIN_H
#define STRIPBENCH_PLUGIN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define SB_ABI_MAJOR 1
#define SB_ABI_MINOR 1
#define SB_ABI_VERSION ((uint32_t)SB_ABI_MAJOR << 16 | (uint32_t)SB_ABI_MINOR)

/* Whether `*object`, a growing struct made by the other side, is new enough to have `field`. */
#define SB_HAS_FIELD(type, object, field) ((object)->size > offsetof(type, field))

/* ---- Geometry ---- */

typedef int64_t sb_ticks;

/* The strip's width, and the items' longer sides added up, are each at most this. So sums of
 * lengths cannot overflow, but areas can: they need 128 bits. */
#define SB_MAX_EXTENT ((sb_ticks)1 << 61)

/* Higher than any packing: the strip's edge seen as a wall, no cutoff, or no result. */
#define SB_INFINITE INT64_MAX

typedef struct sb_item {
    sb_ticks width, height; /* both positive */
} sb_item;

typedef struct sb_rect {
    sb_ticks x, y, width, height;
} sb_rect;

typedef struct sb_placement {
    sb_ticks x, y; /* the item's bottom left corner */
    bool rotated;  /* width and height change places */
} sb_placement;

typedef struct sb_problem {
    uint32_t size;
    uint32_t item_count;  /* at least 1, except that an online plugin is told 0 */
    const sb_item *items; /* each fits the strip in some permitted orientation; NULL if online */
    sb_ticks width;
    sb_ticks ticks_per_unit; /* a power of ten: the length that the instance's file calls 1 */
    sb_ticks lower_bound;    /* no packing is lower; 0 if unknown */

    /* A plugin sees the following only if it has made the matching claim. */
    const bool *may_rotate;   /* one for each item, or NULL if none may */
    const sb_rect *obstacles; /* fixed items: inside the strip, apart, and not among `items` */
    uint32_t obstacle_count;  /* they play no part in a packing's height */
    bool guillotine;          /* the packing must come apart by edge-to-edge cuts */

    /* If positive, a packing is better when the items that lie wholly below this height have more
     * area; then when more area lies below it; and then when it is lower. A plugin that ignores it
     * is still correct. */
    sb_ticks target_height;

    /* Since 1.1; see SB_HAS_FIELD. If positive, `guillotine` is set too, and the packing must come
     * apart in this many stages, at least 2. The first stage cuts across the strip, and each
     * further one at right angles to the last. Trimming a single item takes no stage. */
    uint32_t stages;
} sb_problem;

/* ---- Outcomes and claims ---- */

typedef int32_t sb_status;
enum { SB_OK = 0, SB_ERROR = 1, SB_OUT_OF_MEMORY = 2, SB_UNSUPPORTED = 3 };

/* A search has a claim about guillotine cuts, rotation or fixed items only if its decoder does. */
enum {
    SB_CLAIM_GUILLOTINE = 1 << 0,           /* of every packing; verified */
    SB_CLAIM_GUILLOTINE_ON_DEMAND = 1 << 1, /* honours `sb_problem.guillotine`; verified */
    SB_CLAIM_TETRIS = 1 << 2,   /* each item can come from above past the earlier ones; verified */
    SB_CLAIM_ROTATION = 1 << 3, /* honours `may_rotate` */
    SB_CLAIM_FIXED_ITEMS = 1 << 4, /* packs around `obstacles` */
    SB_CLAIM_RANDOM = 1 << 5,      /* the result depends on the seed */
    SB_CLAIM_THREADS = 1 << 6,     /* uses `sb_host.threads` */
    SB_CLAIM_ANYTIME = 1 << 7,     /* submits at once, then improves until the budget ends */
    /* Since 1.1. */
    SB_CLAIM_TWO_STAGE = 1 << 8, /* every packing comes apart in two stages; verified */
    SB_CLAIM_STAGES = 1 << 9     /* honours `sb_problem.stages`; verified */
};

/* ---- Parameters ---- */

enum {
    SB_PARAMETER_INTEGER = 1,
    SB_PARAMETER_REAL = 2,
    SB_PARAMETER_BOOLEAN = 3,
    SB_PARAMETER_CHOICE = 4,
    SB_PARAMETER_TEXT = 5,
    SB_PARAMETER_PLACEMENT_RULE = 6, /* a Lua file; read it with `sb_host.rule` */
    SB_PARAMETER_FITNESS_RULE = 7,   /* likewise; if unset, the score that the run optimises */
    SB_PARAMETER_DECODER = 8 /* a plugin; parameters that this plugin lacks are passed on to it */
};

typedef struct sb_parameter {
    const char *name; /* NULL ends the list */
    uint32_t type;
    const char *default_value; /* as a user would type it; NULL if it may stay unset */
    const char *help;
    double minimum, maximum; /* inclusive, for numbers; both 0 for no limits */
    const char *choices;     /* for a choice: "height|width|area" */
} sb_parameter;

/* ---- Rules: scoring functions that the host supplies ---- */

/* The lowest stretch of a skyline. Walls are measured from its floor. */
typedef struct sb_gap {
    sb_ticks width;
    sb_ticks left, right; /* SB_INFINITE at the strip's edge */
} sb_gap;

/* Where an item's top ends up against the two walls of a gap. */
enum {
    SB_TOP_ABOVE_BOTH = 0,
    SB_TOP_LEVEL_WITH_TALLER = 1,
    SB_TOP_BETWEEN = 2,
    SB_TOP_LEVEL_WITH_LOWER = 3,
    SB_TOP_BELOW_BOTH = 4,
    SB_TOP_LEVEL_WITH_BOTH = 5,
    SB_TOP_CASES = 6
};

typedef struct sb_score_table {
    double exact[SB_TOP_CASES];    /* the item is as wide as the gap */
    double narrower[SB_TOP_CASES]; /* it leaves some of the gap open */
} sb_score_table;

/* A rule that goes wrong fails the run and ends its budget; the plugin has nothing to check.
 * Call a rule from one thread at a time. */
typedef struct sb_rule sb_rule;
struct sb_rule {
    uint32_t size;
    /* Placement rules: the highest score wins, and ties go to the earlier item. */
    double (*score_item)(const sb_rule *rule, const sb_gap *gap, sb_item item);
    const sb_score_table *table; /* the same scores as data, or NULL if it is a true function */
    /* Fitness rules: the lowest wins. */
    double (*score_packing)(const sb_rule *rule, const sb_problem *problem,
                            const sb_placement *placements);
};

/* ---- Decoders: from an ordering to a packing, many times, without allocating ---- */

/* `order` is a permutation of the items' numbers, and `placements` is indexed by item. Where
 * rotation is permitted, the decoder chooses. The result is the packing's height. It may instead
 * be SB_INFINITE, with `placements` unspecified, if the height would exceed `cutoff`, or if
 * `should_stop` says so during a slow decode. */
typedef sb_ticks sb_decode_function(void *state, const uint32_t *order, sb_ticks cutoff,
                                    sb_placement *placements);
typedef sb_ticks sb_measure_function(void *state, const uint32_t *order, sb_ticks cutoff);

/* A decoder as a search holds it. The host fills in every function; one thread uses it. */
typedef struct sb_decoder {
    uint32_t size;
    void *state;
    sb_decode_function *decode;
    sb_measure_function *measure; /* `decode` without the placements */
    /* A hint that never changes a result: the search has moved to the order last decoded or
     * measured in full, and the next ones will differ little from it. */
    void (*keep)(void *state);
} sb_decoder;

/* ---- The host ---- */

/* For a plugin that another starts. 0 is no limit but the caller's own. */
typedef struct sb_budget {
    double seconds;
    uint64_t evaluations;
} sb_budget;

/* Every function takes the table that it came from. Any thread may call them, until the run ends.
 * The host copies what it is handed. */
typedef struct sb_host sb_host;
struct sb_host {
    uint32_t abi_version;
    uint32_t size;
    uint64_t seed;    /* the only source of randomness */
    sb_budget budget; /* 0 where there is no limit; to plan with, not to enforce */
    uint32_t threads; /* how many the plugin may keep busy; at least 1 */

    /* Parameters, already checked. Asking for an undeclared one fails the run. */
    int64_t (*integer)(const sb_host *host, const char *name); /* also 0 or 1; a choice's index */
    double (*real)(const sb_host *host, const char *name);
    const char *(*text)(const sb_host *host, const char *name);    /* any type; NULL if unset */
    const sb_rule *(*rule)(const sb_host *host, const char *name); /* NULL if unset */

    /* Asks leave to build one more packing, and counts it. The first call always says yes. */
    bool (*next_evaluation)(const sb_host *host);
    /* Whether to drop even the packing in hand: the time is up, the user has interrupted, or a
     * submission has met the lower bound. It reads the clock, which takes some 30 ns. */
    bool (*should_stop)(const sb_host *host);
    /* From 0 to 1: of the evaluations if they are limited, so that schedules can be reproduced,
     * or else of the time. */
    double (*budget_used)(const sb_host *host);

    /* One placement for each item. The host keeps the lowest, or the best by the score that the
     * run optimises; so a search also submits each packing that improves its fitness. */
    void (*submit)(const sb_host *host, const sb_placement *placements);
    /* For live viewers: when `wants_preview`, show the packing that the search is at. */
    bool (*wants_preview)(const sb_host *host);
    void (*preview)(const sb_host *host, const sb_placement *placements);

    /* What the plugin has to say of its result. The last call counts. */
    void (*reserve_height)(const sb_host *host, sb_ticks height); /* as the shelf papers count */
    void (*prove_bound)(const sb_host *host, sb_ticks lower_bound);
    void (*claim)(const sb_host *host, uint32_t claims); /* for this run; before it submits */
    void (*note)(const sb_host *host, const char *text); /* a remark, or the reason for failing */

    /* `which` names a decoder parameter, or is a spec ("ch:sort=area") of a plugin in `uses`.
     * NULL means that the run has failed: return SB_ERROR. `problem` must outlive the decoder. */
    const sb_decoder *(*open_decoder)(const sb_host *host, const char *which,
                                      const sb_problem *problem);
    void (*close_decoder)(const sb_host *host, const sb_decoder *decoder);

    /* Runs a plugin in `uses` on any problem, and writes its best packing to `placements`.
     * Its evaluations count as the caller's. Returns the height, or SB_INFINITE for no packing. */
    sb_ticks (*run_plugin)(const sb_host *host, const char *spec, const sb_problem *problem,
                           sb_budget budget, uint64_t seed, sb_placement *placements);

    /* Optional abilities by name, or NULL. Version 1.0 has none. */
    const void *(*extension)(const sb_host *host, const char *name);
};

/* ---- The plugin ---- */

/* Each item gets its place before the next is seen, and keeps it. */
typedef struct sb_online {
    uint32_t size;
    sb_status (*open)(const sb_host *host, const sb_problem *problem, void **state);
    /* `*placement` arrives zeroed. */
    sb_status (*place)(void *state, sb_item item, bool may_rotate, sb_placement *placement);
    void (*close)(void *state); /* called if `open` returned SB_OK */
} sb_online;

#define SB_EXTENSION_DECODER "stripbench.decoder/1"
typedef struct sb_decoder_extension {
    uint32_t size;
    sb_status (*open)(const sb_host *host, const sb_problem *problem, void **state);
    sb_decode_function *decode;
    void (*close)(void *state);   /* called if `open` returned SB_OK */
    sb_measure_function *measure; /* optional */
    void (*keep)(void *state);    /* optional */
} sb_decoder_extension;

typedef struct sb_extension {
    const char *name; /* NULL ends the list; a host passes over names that it does not know */
    const void *table;
} sb_extension;

/* It and all that it points to are constant, and live as long as the shared object. */
typedef struct sb_plugin {
    uint32_t abi_version; /* SB_PLUGIN_HEADER fills in these three */
    uint32_t size;
    uint32_t parameter_size;

    uint32_t claims;
    const char *name; /* letters, digits, '-', '_' and '.'; name the file NAME.so */
    const char *version;
    const char *summary;
    const char *citation;           /* optional */
    const sb_parameter *parameters; /* optional */

    /* Give one of these. With only a decoder, the host decodes the items in the order given. */
    sb_status (*pack)(const sb_host *host, const sb_problem *problem); /* offline: submits */
    const sb_online *online;
    const sb_extension *extensions;

    const char *family;       /* optional: "level", "search", ...; groups lists and reports */
    sb_budget default_budget; /* for when the user sets neither limit */
    const char *const *uses;  /* optional: the plugins that it starts by name; NULL ends it */
    /* Asks for ticks up to this many decimal places finer than the instance's. The host grants
     * what leaves the extent below SB_MAX_EXTENT / 128. */
    uint32_t finer_grid_digits;
} sb_plugin;

#ifdef __cplusplus
#define SB_PLUGIN_HEADER SB_ABI_VERSION, sizeof(sb_plugin), sizeof(sb_parameter)
#else
#define SB_PLUGIN_HEADER                                                                           \
    .abi_version = SB_ABI_VERSION, .size = sizeof(sb_plugin), .parameter_size = sizeof(sb_parameter)
#endif

#define SB_PLUGIN_SYMBOL "stripbench_plugin"
__attribute__((visibility("default"))) extern const sb_plugin stripbench_plugin;

#ifdef __cplusplus
}
#endif
#endif
