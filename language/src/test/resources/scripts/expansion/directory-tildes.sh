# Tildes that name the current, the previous and the stacked directories.
show() { printf '<%s>' "${@/#"$HOME"/H}"; echo; }
mkdir -p one two
show ~+ ~+/x ~- ~0 ~+0 ~-0 ~1 ~-1
pushd one >/dev/null
pushd ../two >/dev/null
show ~+ ~- ~-/x
show ~0 ~1 ~2 ~3 ~+1 ~+3 ~-0 ~-2 ~-3 ~+-1 ~1x ~99999999999999999999
unset OLDPWD
show ~-
cd ~
echo 'echo found' >one/tool
chmod +x one/tool
(PATH='~/one' && type -p tool >/dev/null && echo below)
(cd one && HOME=$PWD PATH='~' && type -p tool >/dev/null && echo itself)
cd /usr/bin
for HOME in / /usr /us; do dirs +0; done
HOME=/usr
(CDPATH='~' && cd lib)
(CDPATH='~/../usr' && cd lib)
