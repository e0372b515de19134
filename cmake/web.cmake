# WebAssembly, linked twice from the same objects. web/pack.js makes the npm package and the studio's page of it.
gather_licence(emscripten emscripten "" ${EMSCRIPTEN_ROOT_PATH}/LICENSE)
gather_licence(musl musl "" ${EMSCRIPTEN_ROOT_PATH}/system/lib/libc/musl/COPYRIGHT)
gather_licence(mimalloc libmimalloc-dev "" ${EMSCRIPTEN_ROOT_PATH}/system/lib/mimalloc/LICENSE)

# Above -O1 the link would run Binaryen, which takes minutes and gains next to nothing.
set(everywhere -O1 -Wl,--strip-all -fwasm-exceptions -sWASM_BIGINT -sDYNAMIC_EXECUTION=0 -sSTACK_SIZE=8MB -sINITIAL_MEMORY=32MB
    -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB -sABORTING_MALLOC=0)

# The command, with threads and the real file system. It runs off the main thread, which is then free for signals.
set(scripts ${PROJECT_SOURCE_DIR}/web/command)
target_sources(levelsmith PRIVATE web/command/no_servers.cpp)
target_link_options(levelsmith PRIVATE ${everywhere} -pthread -Wno-pthreads-mem-growth -sPROXY_TO_PTHREAD -sEXIT_RUNTIME
                    -sMALLOC=mimalloc -sENVIRONMENT=node -sNODERAWFS --pre-js=${scripts}/node_system.js
                    --js-library=${scripts}/system_calls.js)
set_target_properties(levelsmith PROPERTIES OUTPUT_NAME command
                      LINK_DEPENDS "${scripts}/node_system.js;${scripts}/system_calls.js")

# The engine, for workers. Threads in a page would need headers that most hosts do not send.
file(GLOB engine_sources CONFIGURE_DEPENDS web/engine/*.cpp)
add_executable(engine ${engine_sources})
target_link_libraries(engine PRIVATE levelsmith_studio)
compile_quickly(engine)
target_link_options(engine PRIVATE ${everywhere} --no-entry -sMODULARIZE -sEXPORT_NAME=createEngine
                    -sENVIRONMENT=web,worker,node -sALLOW_TABLE_GROWTH -sFORCE_FILESYSTEM
                    -sEXPORTED_FUNCTIONS=_levelsmith_answer,_free
                    -sEXPORTED_RUNTIME_METHODS=FS,addFunction,UTF8ToString,stringToNewUTF8)
