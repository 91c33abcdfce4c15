
# Prints what may come next in a tree: a family, a name and "=", or name=value.
# The first argument is the line before the current word, and the second is that word so far.
_arboretum_tree_words() {
  local before="$1 " family name
  case $before in
    *' render '* | *' info '* | *' dataset '*) ;;
    *) return ;;
  esac
  case ${1##* } in
    -*=*) ;;
    -*) return ;;
  esac
  for family in $(_arboretum_families); do
    case $before in
      *" $family "*)
        case $2 in
          *=*) for name in $(_arboretum_values "$family" "${2%%=*}"); do echo "${2%%=*}=$name"; done ;;
          *) for name in $(_arboretum_names "$family"); do echo "$name="; done ;;
        esac
        return
        ;;
    esac
  done
  _arboretum_families
}

_arboretum_bash() {
  local line=${COMP_LINE:0:COMP_POINT} found
  local word=${line##* }
  COMPREPLY=()
  for found in $(_arboretum_tree_words "${line% *}" "$word"); do
    # Bash replaces only what follows the "=".
    case $found in
      "$word"*=) COMPREPLY+=("$found") && compopt -o nospace 2>/dev/null ;;
      "$word"*) COMPREPLY+=("${found#*=}") ;;
    esac
  done
  [ ${#COMPREPLY[@]} -gt 0 ] || _complete_arboretum "$@"
}

_arboretum_zsh() {
  local -a found
  found=($(_arboretum_tree_words "${words[1,CURRENT-1]}" "$PREFIX"))
  compadd -Q -S '' -- ${(M)found:#*=} || compadd -Q -- ${found:#*=} || _bash_complete -o default -F _complete_arboretum
}

if [ -n "${ZSH_VERSION-}" ]; then
  compdef _arboretum_zsh arboretum
else
  complete -F _arboretum_bash -o default arboretum
fi
