# Files with the same text keep their own names.
mkdir one two
for copy in one/lib.sh two/lib.sh two/other.sh; do
    cat >$copy <<'END'
echo "reading ${BASH_SOURCE[0]}"
where() {
    echo "${BASH_SOURCE[0]}:$LINENO"
    ((1 / 0))
}
END
done
shopt -s extdebug
for copy in one/lib.sh two/lib.sh ./one/lib.sh two/other.sh; do
    . $copy
    where
    declare -F where
done
for folder in one two; do
    (cd $folder && . ./lib.sh && where)
done
