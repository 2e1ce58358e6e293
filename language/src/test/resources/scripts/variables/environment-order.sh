# The order in which commands get the environment.
export A=1 B=2 C=3 foo=4 ZED=5
env | grep -E '^(A|B|C|foo|ZED)='
