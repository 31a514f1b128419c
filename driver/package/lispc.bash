# Bash completion for lispc. The words come from `lispc --help`, so they match the compiler in use.
# shellcheck shell=bash

# Prints the words that follow "LABEL:" in the help.
_lispc_list() {
  "$1" --help | sed -n "s/^$2: //p" | tr -d ,
}

_lispc() {
  local lispc=$1 word=$2 previous=$3 words
  # Bash splits --emit=ir into three words.
  if [[ $previous == = ]]; then
    previous=${COMP_WORDS[COMP_CWORD - 2]}
  fi
  word=${word#=}
  case $previous in
    --emit) words=$(_lispc_list "$lispc" Kinds) ;;
    --dialect) words=$(_lispc_list "$lispc" Dialects) ;;
    --diagnostics) words="text json" ;;
    --target) words=$(_lispc_list "$lispc" Targets) ;;
    --cpu) words=$(echo native x86-64{,-v2,-v3,-v4} neoverse-{n1,n2,v1,v2}) ;;
    -O) words="0 1 2 3" ;;
    -I | -L | --rpath | --sysroot)
      mapfile -t COMPREPLY < <(compgen -d -- "$word")
      return
      ;;
    *)
      if [[ $word != -* ]]; then
        ((COMP_CWORD == 1)) && words=$("$lispc" --help | sed -n 's/^  lispc \([a-z]\+\).*/\1/p')
        mapfile -t COMPREPLY < <(compgen -f -W "$words" -- "$word")
        return
      fi
      words=$("$lispc" --help | sed -n 's/^  \(-[^ ]*\).*/\1/p')
      ;;
  esac
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}

complete -o filenames -F _lispc lispc
