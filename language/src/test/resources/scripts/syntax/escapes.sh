show() { od -An -c | tr -s ' '; }
printf %s $'\a\e\101\x41\x{141}\u00e9\cA\c?\?\q' $'a\0b' | show
echo -ne '\101\0101\x\"\u41' 'a\cb' c | show
printf '\101\0101\"\c\q' | show
printf '%b|' '\101\0101\"' 'a\cb' c | show
LC_ALL=C
printf '\u41\u00e9\U0001F600' | show
