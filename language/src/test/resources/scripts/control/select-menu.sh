COLUMNS=40
select w in {a..k}item; do echo "[$w] [$REPLY]"; done <<'END'
3

99
x\
y
END
echo $?
PS3='pick: '; select w in a b; do break; done <<<1; echo "$w $?"
select w in; do echo never; done; echo $?
set -- p q; select w; do continue; done <<<2
readonly w; select w in a; do echo never; done <<<1
echo $?
