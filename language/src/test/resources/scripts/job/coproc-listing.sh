# A coprocess is listed with its name, even the default one.
coproc read; jobs; kill $!; wait
coproc reader { read; }; jobs; kill $!; wait
