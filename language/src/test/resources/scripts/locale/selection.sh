# Each category has its own locale, and a missing one changes nothing.
LC_MESSAGES=C
report() {
    local word=é
    printf '%s %s %.1f %(%a %B %x %p %Ey %s)T\n' "${#word}" "${EPOCHREALTIME//[0-9]/}" 1 86400
}
LANG=de_DE.UTF-8
report
LC_TIME=ja_JP.UTF-8 LC_NUMERIC=C
report
LC_CTYPE=nowhere
report
LANG=nowhere
report
LANG=C
report
LC_CTYPE=
LC_ALL=nowhere env true
LC_ALL=elsewhere true
LC_ALL=en_US.UTF-8 report
report
