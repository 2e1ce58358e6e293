# A pattern sees each change to a folder whose entries it has read before.
mkdir folder && cd folder && : >a1
for change in ': >a2' 'mv a1 a3' 'rm a2' 'touch -r . ../time; : >a4; touch -r ../time .' '(: >a5)' 'mkdir a6; cd a6'; do
    sleep 0.05
    echo a[0-9] a[0-9]
    eval "$change"
    echo a[0-9]
done
