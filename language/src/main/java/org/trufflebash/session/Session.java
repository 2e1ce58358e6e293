package org.trufflebash.session;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflebash.builtins.option.Restriction;
import org.trufflebash.exec.ScriptFile;
import org.trufflebash.exec.ScriptStream;
import org.trufflebash.expand.GlobIgnore;
import org.trufflebash.history.History;
import org.trufflebash.history.HistoryFileLimit;
import org.trufflebash.interactive.InteractiveSession;
import org.trufflebash.session.CommandLine.Request;
import org.trufflebash.state.Script;
import org.trufflebash.state.Shell;
import org.trufflebash.state.call.Parameters;
import org.trufflebash.state.option.Option;
import org.trufflebash.state.variable.Attribute;
import org.trufflebash.state.variable.Environment;
import org.trufflebash.syntax.LineSource;

/** One invocation of the shell, in the order of the manual's "Invoking Bash". */
public final class Session {
    private static final String EXPORTED_BY_ALLEXPORT =
            "BASH_LOADABLES_PATH BASH_VERSION EPOCHREALTIME EPOCHSECONDS EUID HOSTNAME HOSTTYPE IFS LINENO"
                    + " MACHTYPE OPTERR OPTIND OSTYPE PATH PPID PS4 SHELL TERM UID";

    private final Shell shell;
    private final CommandLine commandLine;
    private final List<String> environment;
    private boolean hasScriptFile;

    private Session(Shell shell, List<String> argv, List<String> environment) {
        this.environment = environment;
        this.shell = shell;
        this.commandLine = new CommandLine(shell, argv.isEmpty() ? List.of("bash") : argv);
    }

    /** Runs a new shell until its input ends or it exits. {@code argv} starts with the name that it was called by. */
    public static void run(Shell shell, List<String> argv) {
        run(shell, argv, shell.process().system().startup().environment());
    }

    /** Runs a new shell that has another environment than the first of its context. */
    public static void run(Shell shell, List<String> argv, List<String> environment) {
        new Session(shell, argv, environment).run();
    }

    private void run() {
        String program = commandLine.program();
        shell.setName(program);
        commandLine.readLongOptions();
        if (commandLine.has(Request.HELP) || commandLine.has(Request.VERSION)) {
            Output.print(shell, commandLine.has(Request.HELP) ? Output.help(program) : Output.version());
            return;
        }
        commandLine.readLetters();
        chooseInput();
        initialize();
        takeOperands();
        StartupFiles startupFiles = new StartupFiles(shell, commandLine);
        startupFiles.run();
        // The start-up files are free of these two.
        if (commandLine.isCalled("sh")) {
            shell.setOption(Option.POSIX, true);
        }
        if (shell.isOn(Option.RESTRICTED_SHELL)) {
            Restriction.impose(shell);
        }
        boolean prompts = shell.isOn(Option.INTERACTIVE) && commandLine.command() == null && !hasScriptFile;
        if (!prompts && (commandLine.has(Request.DEBUGGER) || shell.isOn(Option.EXTDEBUG))) {
            startupFiles.startDebugger();
        }
        runInput();
    }

    private void chooseInput() {
        if (commandLine.command() != null) {
            return;
        }
        if (!shell.isOn(Option.READ_STDIN) && !commandLine.operands().isEmpty()) {
            hasScriptFile = true;
            return;
        }
        shell.setOption(Option.READ_STDIN, true);
        if (shell.process().isatty(Shell.STDIN) && shell.process().isatty(Shell.STDERR)) {
            shell.setOption(Option.INTERACTIVE, true);
        }
    }

    private void initialize() {
        boolean interactive = shell.isOn(Option.INTERACTIVE);
        if (commandLine.program().startsWith("-")) {
            shell.setOption(Option.LOGIN_SHELL, true);
        }
        if (commandLine.has(Request.RESTRICTED) || commandLine.isCalled("rbash")) {
            shell.setOption(Option.RESTRICTED_SHELL, true);
        }
        if (interactive) {
            setInteractiveDefaults();
        }
        commandLine.applyShoptSettings();
        if (!shell.isOn(Option.PRIVILEGED)) {
            shell.process().dropPrivileges();
        }
        Environment.initialize(shell, environment);
        if (shell.variables().get("POSIX_PEDANTIC") != null) {
            shell.setOption(Option.POSIX, true);
        }
        if (shell.isOn(Option.ALLEXPORT)) {
            exportOwnVariables();
        }
        GlobIgnore.distrustInheritedPatterns(shell);
        shell.variables().set("BASH", ShellPath.find(shell, commandLine.program()));
        HistoryFileLimit.install(shell);
        if (shell.isOn(Option.HISTORY)) {
            History.useDefaultFile(shell);
        }
        if (interactive) {
            InteractiveSession.prepare(shell);
        } else {
            // Start-up files tell by PS1 whether the shell is interactive.
            shell.variables().unset("PS1");
            shell.variables().unset("PS2");
        }
    }

    /** {@code bash -a} is already in force when the shell sets its own variables. */
    private void exportOwnVariables() {
        for (String name : EXPORTED_BY_ALLEXPORT.split(" ", -1)) {
            if (shell.variables().find(name) != null) {
                shell.bindings().writable(shell.symbols().variable(name)).add(Attribute.EXPORT);
            }
        }
    }

    private void setInteractiveDefaults() {
        shell.setOption(Option.EXPAND_ALIASES, true);
        commandLine.turnOnByDefault(Option.HISTORY);
        commandLine.turnOnByDefault(Option.HISTEXPAND);
        shell.setOption(Option.NOEXEC, false);
        if (!commandLine.has(Request.NO_EDITING) && !shell.isOn(Option.VI)) {
            shell.setOption(Option.EMACS, true);
        }
    }

    private void takeOperands() {
        List<String> operands = commandLine.operands();
        String command = commandLine.command();
        if (command != null) {
            shell.variables().set("BASH_EXECUTION_STRING", command);
        }
        boolean named = (command != null || hasScriptFile) && !operands.isEmpty();
        if (named) {
            shell.setName(operands.getFirst());
        }
        shell.setParameters(Parameters.of(operands.subList(named ? 1 : 0, operands.size())));
    }

    private void runInput() {
        String command = commandLine.command();
        boolean prettyPrinting = commandLine.has(Request.PRETTY_PRINT) && command == null && !shell.isInteractive();
        if (commandLine.dumpsStrings() || prettyPrinting) {
            list(command);
        } else if (command != null) {
            shell.evaluator().run(shell, new Script(command, Script.Kind.COMMAND_STRING, "-c", 1, null));
        } else if (hasScriptFile) {
            scriptFile().run();
        } else if (shell.isInteractive()) {
            InteractiveSession.run(shell);
        } else {
            new ScriptStream(shell, null).run();
        }
    }

    private void list(@Nullable String command) {
        if (command != null) {
            new Listing(shell, commandLine, "-c").print(LineSource.of(command, 0));
        } else if (hasScriptFile) {
            ScriptFile file = scriptFile();
            new Listing(shell, commandLine, file.path()).print(LineSource.of(file.text(), 0));
        } else {
            new Listing(shell, commandLine, "stdin").print(new ScriptStream(shell, null));
        }
    }

    private ScriptFile scriptFile() {
        return new ScriptFile(shell, commandLine.program(), commandLine.operands());
    }
}
