# A script is read as it runs.
echo 'echo appended; echo "echo appended again, line \$LINENO" >>"$0"' >>"$0"
sed 's/^echo old/echo new/' "$0" >copy
cat copy >"$0"
echo old text
