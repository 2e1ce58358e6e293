# The towers of Hanoi: recursion with locals.
move() {
  local disks=$1 from=$2 to=$3 spare=$4
  if ((disks == 0)); then
    return
  fi
  move $((disks - 1)) "$from" "$spare" "$to"
  moves=$((moves + 1))
  move $((disks - 1)) "$spare" "$to" "$from"
}
moves=0
move 15 left right middle
echo "$moves"
