p() { printf "$@"; echo; }
p '%(%F %T|%c|%x|%r|%s|%z|%Z)T' 1700000000
p '%(%a %A %b %B|%-d %_m %e %k %l|%^a %#Z %P|%010A|%12F)T' 86400
p '%(%j %U %W %V %G %g %C %u %w|%Ey %Od %Ea %N %%)T' 1609459200
p '%()T|%10.3(%Y)T|%((%y))T|%-4(%d)T|' 0 0 0 -86400
p '%(%Y)X' 0
for TZ in CET-1CEST,M3.5.0,M10.5.0/3 '<+0545>-5:45' AAA3BBB,J60,300 NZST-12NZDT,M9.5.0,M4.1.0/3 Nowhere ''; do
  p '%(%F %R %z %Z)T; ' 1679792399 1679792400 1700000000
done
export -n TZ
TZ=JST-9 p '%(%H %Z)T' 0
printf -v now '%(%s)T'
((EPOCHSECONDS - now < 100)) && echo 'the default is now'
