# Places where the way that text is read decides: continuations, empty substitutions, documents and history.
echo $(\
(6 * 7))
set -- <() >( )
echo "$# words"
eval '{ echo \'
name="it's"
cat << END
${name%$'\'s'} ${name/$'\''/-}
END
cat << END
one $(if; two)
END
word=abc cut=5
(echo "${word:1:1-cut}")
(shopt -s nullglob; echo start [a"/"b] [a/b] end)
(readonly OPTARG=kept; getopts a flag; echo "${OPTARG-removed}")
HISTFILE=
set -H -o history
echo earlier
{
!!
}
fc -s -0
set +H +o history -o posix
alias each='for item ' do=';'
set -- x y
each do echo "$item"; done
