caller; caller 0; echo "$?"
inner() {
  caller
  caller 0
  caller 1
  caller 2 || echo 'no such frame'
  caller x
}
outer() { inner; }
outer
echo 'caller 0; inner' > sourced
. ./sourced
