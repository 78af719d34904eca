enable_language(CXX)
set(CMAKE_CXX_STANDARD 11)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
get_filename_component(shared_folder ${PROJECT_SOURCE_DIR}/../shared ABSOLUTE)

# add_check(NAME COMMAND...) is a test that knows where things are. Exit status 77 means skipped.
function(add_check name)
    add_test(NAME ${name} COMMAND ${ARGN})
    set(environment
        STRIPBENCH=$<TARGET_FILE:stripbench>
        STRIPBENCH_SOURCE=${PROJECT_SOURCE_DIR}
        STRIPBENCH_BUILD=${PROJECT_BINARY_DIR}
        STRIPBENCH_SHARED=${shared_folder}
        STRIPBENCH_SANITIZED=$<BOOL:${STRIPBENCH_SANITIZE}>)
    set_tests_properties(${name} PROPERTIES
        ENVIRONMENT "${environment}" SKIP_RETURN_CODE 77 TIMEOUT 600)
endfunction()

# Helpers and plain reference implementations, for unit tests and benchmarks alike.
file(GLOB support_sources CONFIGURE_DEPENDS support/*.c reference/*.c)
add_library(test_support STATIC ${support_sources})
target_include_directories(test_support PUBLIC . ${PROJECT_SOURCE_DIR}/plugins)
target_link_libraries(test_support PUBLIC host_cli stripbench::kit PkgConfig::cmocka)
target_compile_options(test_support PRIVATE -O2)
if(cmocka_VERSION VERSION_GREATER_EQUAL 2)
    # It deprecates macros whose replacements cmocka 1 lacks.
    target_compile_options(test_support PUBLIC -Wno-deprecated-declarations)
endif()
set_source_files_properties(support/folders.c PROPERTIES COMPILE_DEFINITIONS
    "SOURCE_FOLDER=\"${PROJECT_SOURCE_DIR}\";SHARED_FOLDER=\"${shared_folder}\"")

# unit/NAME.c becomes the program and test unit_NAME, and bench/NAME.c the program bench_NAME.
foreach(kind unit bench)
    file(GLOB sources CONFIGURE_DEPENDS ${kind}/*.c)
    foreach(source ${sources})
        get_filename_component(name ${source} NAME_WE)
        add_executable(${kind}_${name} ${source})
        target_link_libraries(${kind}_${name} PRIVATE test_support)
        if(kind STREQUAL unit)
            target_compile_options(unit_${name} PRIVATE -O1)
            add_check(unit_${name} unit_${name})
        elseif(STRIPBENCH_SANITIZE)
            set_target_properties(bench_${name} PROPERTIES EXCLUDE_FROM_ALL ON)
        endif()
    endforeach()
endforeach()

# These look inside a plugin family's own code.
target_link_libraries(unit_bld_star PRIVATE bottom_left)
target_link_libraries(unit_bottom_left PRIVATE bottom_left)
target_link_libraries(unit_cut_tree PRIVATE cut_trees)
target_link_libraries(unit_certificates PRIVATE exact_proofs)
target_link_libraries(unit_exact PRIVATE exact_proofs)
target_link_libraries(unit_exact_guillotine PRIVATE exact_guillotine)
target_link_libraries(unit_genetic_operators PRIVATE genetic_operators)
target_link_libraries(unit_grasp PRIVATE grasp_phases)
target_link_libraries(unit_layer_search PRIVATE layer_search)

foreach(function malloc calloc realloc reallocarray strdup strndup)
    target_link_options(unit_out_of_memory PRIVATE LINKER:--wrap=${function})
endforeach()

# It passes emulated AVX-512 vectors between static functions.
target_compile_options(unit_skyline_decoder PRIVATE -Wno-psabi)

file(GLOB scripts CONFIGURE_DEPENDS cli/*.sh)
foreach(script ${scripts})
    get_filename_component(name ${script} NAME_WE)
    add_check(cli_${name} bash ${script})
endforeach()

file(GLOB scripts CONFIGURE_DEPENDS browser/*.test.js)
foreach(script ${scripts})
    get_filename_component(name ${script} NAME_WE)
    add_check(browser_${name} bash ${CMAKE_CURRENT_SOURCE_DIR}/browser/run.sh ${script})
endforeach()

# The longest start first, so that none is left to run alone at the end.
set_tests_properties(cli_manual cli_slurm cli_slurm_resuming cli_user_cases browser_studio_page
    PROPERTIES COST 100)

# It configures the build folder again, as the README does.
set_tests_properties(cli_readme PROPERTIES RUN_SERIAL ON)

# plugins/NAME.c becomes tests/plugins/NAME.so in the build tree. Most are faulty on purpose.
file(GLOB sources CONFIGURE_DEPENDS plugins/*.c plugins/*.cpp)
add_custom_target(test_plugins)
foreach(source ${sources})
    get_filename_component(name ${source} NAME_WE)
    stripbench_add_plugin(test_plugin_${name} ${source})
    add_dependencies(test_plugins test_plugin_${name})
    target_compile_definitions(test_plugin_${name} PRIVATE _DEFAULT_SOURCE)
    set_target_properties(test_plugin_${name} PROPERTIES
        OUTPUT_NAME ${name} LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/plugins)
endforeach()

add_executable(locks_answer tools/locks_answer.c)
target_compile_definitions(locks_answer PRIVATE _GNU_SOURCE)
add_dependencies(test_plugins locks_answer)

add_subdirectory(fuzz)

# The tests build these as a user would; here they only meet our warnings and linters.
file(GLOB sources CONFIGURE_DEPENDS ../sdk/template/*.c compat/*.c compat/v*/plugins/*.c)
add_library(built_by_tests OBJECT ${sources})
target_link_libraries(built_by_tests PRIVATE stripbench::abi)
