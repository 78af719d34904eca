/* An extension of the host, for a plugin that would rather stop growing than be ended:
 *
 *     const sb_memory_limit_extension *limit = host->extension(host, SB_EXTENSION_MEMORY_LIMIT);
 *     uint64_t megabytes = limit ? limit->megabytes(host) : 0;
 *
 * Valid C11 and C++11. */
#ifndef STRIPBENCH_MEMORY_LIMIT_H
#define STRIPBENCH_MEMORY_LIMIT_H

#include <stripbench/plugin.h>

#ifdef __cplusplus
extern "C" {
#endif

#define SB_EXTENSION_MEMORY_LIMIT "stripbench.memory-limit/1"
typedef struct sb_memory_limit_extension {
    uint32_t size;
    /* The most resident memory that the run's whole process may have, in units of 2^20 bytes, or 0
     * for no limit. That includes the host's own part, and any plugins that this one starts. */
    uint64_t (*megabytes)(const sb_host *host);
} sb_memory_limit_extension;

#ifdef __cplusplus
}
#endif
#endif
