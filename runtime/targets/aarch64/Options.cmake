# The runtime follows frame records and changes them, so each must exist, and none may be signed.
add_compile_options(-fno-omit-frame-pointer -momit-leaf-frame-pointer -mbranch-protection=none)
