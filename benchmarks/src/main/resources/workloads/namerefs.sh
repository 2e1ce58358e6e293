# A binary heap that is passed by name.
push() {
  local -n heap=$1
  local child=${#heap[@]} parent
  while ((child > 0 && heap[parent = (child - 1) / 2] > $2)); do
    heap[child]=${heap[parent]}
    child=$parent
  done
  heap[child]=$2
}
sum=0
for ((round = 0; round < 100; round++)); do
  queue=()
  for ((i = 0; i < 500; i++)); do push queue $(((i * 7919 + round) % 1009)); done
  sum=$((sum + queue[250]))
done
echo "$sum"
