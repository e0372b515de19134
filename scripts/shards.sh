# shellcheck shell=bash disable=SC2034
# Shared by the two shard scripts, which take: SHARDS OUTPUT --seed N [GENERATE OPTIONS]

if (($# < 3)) || [[ ! $1 =~ ^[1-9][0-9]*$ ]]; then
  echo "Usage: $0 SHARDS OUTPUT --seed N [GENERATE OPTIONS]" >&2
  exit 2
fi
shards=$1 output=$2
shift 2
options=("$@")

# Installs and builds here, once. The shards get the program itself.
if [[ -z ${LEVELSMITH:-} ]]; then
  # shellcheck source=scripts/setup.sh
  source "$(dirname "${BASH_SOURCE[0]}")/setup.sh"
  "$root/scripts/run" --version >&2
  LEVELSMITH=$(readlink -f "$build/levelsmith")
fi

# With --shard this makes one part, and without it joins the parts into the output.
generate=("$LEVELSMITH" generate "${options[@]}" --parts "$output.shards" -o "$output")

# is_given NAME...: whether the user's options have one of these.
is_given() {
  local option name
  for option in "${options[@]}"; do
    for name in "$@"; do
      [[ $option == "$name" || $option == "$name"=* || ($name == -? && $option == "$name"*) ]] && return
    done
  done
  return 1
}
