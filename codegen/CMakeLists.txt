# The IR and its passes know nothing of LLVM, so they are a library of their own.
file(GLOB ir_sources CONFIGURE_DEPENDS frequency/*.cpp ir/*.cpp lower/*.cpp passes/*.cpp
     types/*.cpp verify/*.cpp)
add_library(lispc_ir STATIC ${ir_sources})
precompile_headers(lispc_ir)
target_link_libraries(lispc_ir PUBLIC lispc_frontend)

file(GLOB llvm_sources CONFIGURE_DEPENDS llvm/*.cpp)
add_library(lispc_codegen STATIC ${llvm_sources})
precompile_headers(lispc_codegen llvm/IR/IRBuilder.h llvm/IR/Module.h)
target_include_directories(lispc_codegen SYSTEM PUBLIC ${LLVM_INCLUDE_DIRS})
target_link_libraries(lispc_codegen PUBLIC lispc_ir LLVM)
# The time goes to LLVM's own library, so optimising its callers harder would only slow the build.
target_compile_options(lispc_codegen PRIVATE -O1)

set_target_properties(lispc_ir lispc_codegen PROPERTIES ARCHIVE_OUTPUT_DIRECTORY .)
