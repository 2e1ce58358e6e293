# Under extdebug, a pipeline goes without the stages that the DEBUG trap fails for.
shopt -s extdebug
trap '[[ $BASH_COMMAND != *skip* ]]' DEBUG
echo skip | wc -c; echo "$? ${PIPESTATUS[*]}"
false | cat skip; echo "$? ${PIPESTATUS[*]}"
false | echo skip | (wc -c; exit 3); echo "$? ${PIPESTATUS[*]}"
echo skip | wc -c &
wait
echo all | cat
shopt -s lastpipe
false | echo skip | read -r line; echo "$? ${PIPESTATUS[*]}"
