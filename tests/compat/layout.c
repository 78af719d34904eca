/* Prints what a plugin of ABI 1.MINOR has compiled into it. The output must be the same with
 * today's headers as with those of that release. */
#include <stdio.h>
#include <stripbench/plugin.h>

#ifndef MINOR
#define MINOR SB_ABI_MINOR
#endif
#if MINOR >= 1
#include <stripbench/certificate.h>
#include <stripbench/memory_limit.h>
#endif

#define VALUE(name) printf("%s = %lld\n", #name, (long long)(name))
#define FIELD(type, name)                                                                          \
    printf("%s.%s at %zu, %zu bytes\n", #type, #name, offsetof(type, name),                        \
           sizeof(((type *)0)->name))

static void print_fixed_structs(void) {
    VALUE(sizeof(sb_item));
    FIELD(sb_item, width);
    FIELD(sb_item, height);
    VALUE(sizeof(sb_rect));
    FIELD(sb_rect, x);
    FIELD(sb_rect, y);
    FIELD(sb_rect, width);
    FIELD(sb_rect, height);
    VALUE(sizeof(sb_placement));
    FIELD(sb_placement, x);
    FIELD(sb_placement, y);
    FIELD(sb_placement, rotated);
    VALUE(sizeof(sb_gap));
    FIELD(sb_gap, width);
    FIELD(sb_gap, left);
    FIELD(sb_gap, right);
    VALUE(sizeof(sb_score_table));
    FIELD(sb_score_table, exact);
    FIELD(sb_score_table, narrower);
    VALUE(sizeof(sb_budget));
    FIELD(sb_budget, seconds);
    FIELD(sb_budget, evaluations);
    VALUE(sizeof(sb_extension));
    FIELD(sb_extension, name);
    FIELD(sb_extension, table);
}

static void print_what_the_host_makes(void) {
    FIELD(sb_problem, size);
    FIELD(sb_problem, item_count);
    FIELD(sb_problem, items);
    FIELD(sb_problem, width);
    FIELD(sb_problem, ticks_per_unit);
    FIELD(sb_problem, lower_bound);
    FIELD(sb_problem, may_rotate);
    FIELD(sb_problem, obstacles);
    FIELD(sb_problem, obstacle_count);
    FIELD(sb_problem, guillotine);
    FIELD(sb_problem, target_height);
    FIELD(sb_rule, size);
    FIELD(sb_rule, score_item);
    FIELD(sb_rule, table);
    FIELD(sb_rule, score_packing);
    FIELD(sb_decoder, size);
    FIELD(sb_decoder, state);
    FIELD(sb_decoder, decode);
    FIELD(sb_decoder, measure);
    FIELD(sb_decoder, keep);
    FIELD(sb_host, abi_version);
    FIELD(sb_host, size);
    FIELD(sb_host, seed);
    FIELD(sb_host, budget);
    FIELD(sb_host, threads);
    FIELD(sb_host, integer);
    FIELD(sb_host, real);
    FIELD(sb_host, text);
    FIELD(sb_host, rule);
    FIELD(sb_host, next_evaluation);
    FIELD(sb_host, should_stop);
    FIELD(sb_host, budget_used);
    FIELD(sb_host, submit);
    FIELD(sb_host, wants_preview);
    FIELD(sb_host, preview);
    FIELD(sb_host, reserve_height);
    FIELD(sb_host, prove_bound);
    FIELD(sb_host, claim);
    FIELD(sb_host, note);
    FIELD(sb_host, open_decoder);
    FIELD(sb_host, close_decoder);
    FIELD(sb_host, run_plugin);
    FIELD(sb_host, extension);
}

static void print_what_plugins_make(void) {
    FIELD(sb_parameter, name);
    FIELD(sb_parameter, type);
    FIELD(sb_parameter, default_value);
    FIELD(sb_parameter, help);
    FIELD(sb_parameter, minimum);
    FIELD(sb_parameter, maximum);
    FIELD(sb_parameter, choices);
    FIELD(sb_online, size);
    FIELD(sb_online, open);
    FIELD(sb_online, place);
    FIELD(sb_online, close);
    FIELD(sb_decoder_extension, size);
    FIELD(sb_decoder_extension, open);
    FIELD(sb_decoder_extension, decode);
    FIELD(sb_decoder_extension, close);
    FIELD(sb_decoder_extension, measure);
    FIELD(sb_decoder_extension, keep);
    FIELD(sb_plugin, abi_version);
    FIELD(sb_plugin, size);
    FIELD(sb_plugin, parameter_size);
    FIELD(sb_plugin, claims);
    FIELD(sb_plugin, name);
    FIELD(sb_plugin, version);
    FIELD(sb_plugin, summary);
    FIELD(sb_plugin, citation);
    FIELD(sb_plugin, parameters);
    FIELD(sb_plugin, pack);
    FIELD(sb_plugin, online);
    FIELD(sb_plugin, extensions);
    FIELD(sb_plugin, family);
    FIELD(sb_plugin, default_budget);
    FIELD(sb_plugin, uses);
    FIELD(sb_plugin, finer_grid_digits);
}

static void print_constants(void) {
    VALUE(SB_ABI_MAJOR);
    VALUE(SB_MAX_EXTENT);
    VALUE(SB_INFINITE);
    VALUE(SB_OK);
    VALUE(SB_ERROR);
    VALUE(SB_OUT_OF_MEMORY);
    VALUE(SB_UNSUPPORTED);
    VALUE(SB_CLAIM_GUILLOTINE);
    VALUE(SB_CLAIM_GUILLOTINE_ON_DEMAND);
    VALUE(SB_CLAIM_TETRIS);
    VALUE(SB_CLAIM_ROTATION);
    VALUE(SB_CLAIM_FIXED_ITEMS);
    VALUE(SB_CLAIM_RANDOM);
    VALUE(SB_CLAIM_THREADS);
    VALUE(SB_CLAIM_ANYTIME);
    VALUE(SB_PARAMETER_INTEGER);
    VALUE(SB_PARAMETER_REAL);
    VALUE(SB_PARAMETER_BOOLEAN);
    VALUE(SB_PARAMETER_CHOICE);
    VALUE(SB_PARAMETER_TEXT);
    VALUE(SB_PARAMETER_PLACEMENT_RULE);
    VALUE(SB_PARAMETER_FITNESS_RULE);
    VALUE(SB_PARAMETER_DECODER);
    VALUE(SB_TOP_ABOVE_BOTH);
    VALUE(SB_TOP_LEVEL_WITH_TALLER);
    VALUE(SB_TOP_BETWEEN);
    VALUE(SB_TOP_LEVEL_WITH_LOWER);
    VALUE(SB_TOP_BELOW_BOTH);
    VALUE(SB_TOP_LEVEL_WITH_BOTH);
    VALUE(SB_TOP_CASES);
    puts(SB_PLUGIN_SYMBOL);
    puts(SB_EXTENSION_DECODER);
}

static void print_later_additions(void) {
#if MINOR >= 1
    FIELD(sb_problem, stages);
    VALUE(SB_CLAIM_TWO_STAGE);
    VALUE(SB_CLAIM_STAGES);
    VALUE(sizeof(sb_scaled_item));
    FIELD(sb_certificate_extension, certify_bound);
    FIELD(sb_memory_limit_extension, megabytes);
    puts(SB_EXTENSION_CERTIFICATE);
    puts(SB_EXTENSION_MEMORY_LIMIT);
#endif
}

int main(void) {
    print_fixed_structs();
    print_what_the_host_makes();
    print_what_plugins_make();
    print_constants();
    print_later_additions();
    return 0;
}
