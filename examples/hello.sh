#!/usr/bin/env bash
# Greets each argument, or the world.
for name in "${@:-world}"; do
    echo "Hello, ${name^}!"
done
