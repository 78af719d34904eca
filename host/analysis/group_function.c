#include "analysis/group_function.h"

#include <lauxlib.h>
#include <stdlib.h>

#include "base/files.h"
#include "base/machine.h"
#include "scoring/values.h"

enum { BASE_INSTRUCTIONS = 200000000, INSTRUCTIONS_PER_ITEM = 200000 };

static void check_returned(lua_State *lua, void *unused) {
    (void)unused;
    lua_expect_function(lua, "a function (instance)");
}

lua_function *group_function_load(const setting *path, const char *folder, failure *why) {
    char *found = path_join(path->file ? folder : NULL, path->text);
    buffer source = {0};
    lua_function *function = NULL;
    if ((found || FAIL_MEMORY(why)) && file_read(found, &source, why))
        function = lua_function_load(
            found, &source, (lua_limits){.memory_mb = machine_memory_share_mb(machine_cores())},
            why);
    else
        failure_locate(why, path->file, path->line);
    if (function && !lua_function_use(function, check_returned, NULL, why)) {
        lua_function_free(function);
        function = NULL;
    }
    buffer_free(&source);
    free(found);
    return function;
}

typedef struct group_question {
    const instance *of;
    const instance_features *features;
    buffer *group;
} group_question;

void group_function_push_instance(lua_State *lua, const instance *of,
                                  const instance_features *features) {
    sb_ticks unit = power_of_ten(of->decimals);
    lua_newtable(lua);
    lua_set_text(lua, "name", of->name);
    lua_set_text(lua, "family", of->family);
    lua_set_length(lua, "width", of->width, unit);
    named_ratios ratios = features_by_name(features);
    for (size_t i = 0; i < COUNT_OF(ratios.at); i++)
        lua_set_number(lua, ratios.at[i].name, ratios.at[i].value);
    lua_createtable(lua, (int)of->item_count, 0);
    for (uint32_t i = 0; i < of->item_count; i++) {
        lua_createtable(lua, 0, 2);
        lua_set_length(lua, "width", of->items[i].width, unit);
        lua_set_length(lua, "height", of->items[i].height, unit);
        lua_rawseti(lua, -2, (lua_Integer)i + 1);
    }
    lua_setfield(lua, -2, "items");
}

const char *group_function_result(lua_State *lua) {
    if (!lua_isstring(lua, -1) && !lua_isboolean(lua, -1))
        luaL_error(lua, "the function must return a group's name, not %s", luaL_typename(lua, -1));
    return luaL_tolstring(lua, -1, NULL);
}

static void ask_for_group(lua_State *lua, void *data) {
    group_question *question = data;
    group_function_push_instance(lua, question->of, question->features);
    lua_call(lua, 1, 1);
    buffer_add_text(question->group, group_function_result(lua));
}

bool group_function_apply(lua_function *function, const instance *of,
                          const instance_features *features, buffer *group, failure *why) {
    buffer_clear(group);
    lua_function_limit(function,
                       BASE_INSTRUCTIONS + (uint64_t)INSTRUCTIONS_PER_ITEM * of->item_count);
    if (!lua_function_use(function, ask_for_group, &(group_question){of, features, group}, why))
        return FAIL(why, "%s (on %s)", why->text, of->name);
    return !group->failed || FAIL_MEMORY(why);
}
