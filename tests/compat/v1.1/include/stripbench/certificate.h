/* An extension of the host, for a lower bound that the host checks instead of believing it.
 *
 * The certificate gives each item a scaled size. Let A be the greatest scaled width of any items
 * whose true widths together fit the strip, and B the greatest scaled height of any whose true
 * heights together are below the bound. If the items' scaled area is more than A times B, no
 * packing is below the bound. The host finds A and B itself. docs/certificates.md has examples.
 *
 * Valid C11 and C++11. */
#ifndef STRIPBENCH_CERTIFICATE_H
#define STRIPBENCH_CERTIFICATE_H

#include <stripbench/plugin.h>

#ifdef __cplusplus
extern "C" {
#endif

/* No side is negative, and the largest sides of all the items add up to at most SB_MAX_EXTENT. */
typedef struct sb_scaled_item {
    /* Indexed by `sb_placement.rotated`. In both, `width` is across the strip. The second is not
     * read unless the item may rotate, but then it counts even for a square. */
    sb_item way[2];
} sb_scaled_item;

#define SB_EXTENSION_CERTIFICATE "stripbench.certificate/1"
typedef struct sb_certificate_extension {
    uint32_t size;
    /* One scaled item for each of the problem's; the host copies them. The last call counts, and is
     * checked when the run ends. If it does not prove the bound, the run is invalid. A higher bound
     * may still be given to `prove_bound`. */
    void (*certify_bound)(const sb_host *host, sb_ticks lower_bound, const sb_scaled_item *items);
} sb_certificate_extension;

#ifdef __cplusplus
}
#endif
#endif
