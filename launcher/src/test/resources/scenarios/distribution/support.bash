# What the scenarios of this folder share. They run under the system's bash, with TBASH_HOME naming the distribution.
tbash=$TBASH_HOME/bin/tbash
resident=$TBASH_HOME/bin/tbash-resident

# Prints the pids of the JVMs that run in this scenario's copy of the distribution.
jvms() {
    grep -lsF "$TBASH_HOME/lib/tbash-jvm" /proc/[0-9]*/cmdline | cut -d/ -f3 | while read -r pid; do
        [[ $(readlink "/proc/$pid/exe") == */tbash-jvm ]] && echo "$pid"
    done
}

# Gives this scenario a lib folder that it may change.
copy_lib() {
    rm "$TBASH_HOME/lib"
    cp -as "$(readlink "$TBASH_HOME/runtime")/../lib" "$TBASH_HOME/lib"
}

await_no_jvm() {
    while [ "$(jvms)" ]; do sleep 0.05; done
    echo no JVM is left
}

declare -f jvms >jvms.bash
