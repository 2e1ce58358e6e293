package org.trufflebash.state;

import org.jspecify.annotations.Nullable;
import org.trufflebash.state.call.RunningText;
import org.trufflebash.syntax.Command;

/**
 * What every command updates: the status, the position and how deep it is nested. Each is one cheap store, and the
 * special parameters are computed from them only when a script asks.
 */
public abstract sealed class Registers permits Shell {
    private static final int SEVERAL = -1;
    private static final int[] NO_STATUSES = {};

    private int status;
    private int line;
    private Object lastArgument = "";
    private int loopDepth;
    private int functionDepth;
    private int textDepth;
    private @Nullable RunningText text;
    private int inheritedFunctionDepth;
    private boolean leftFunction;
    private int expressionDepth;
    private int conditionDepth;
    private int testedTextDepth;
    private int traceDepth;
    private int substitutionStatus;
    private int commandCount;
    private int redirectedCalls;
    private boolean inputRedirected;
    private @Nullable Command command;

    /** The one element of {@code PIPESTATUS}, unless that has {@link #SEVERAL}. */
    private int stageStatus = SEVERAL;

    private int[] stageStatuses = NO_STATUSES;

    Registers() {}

    Registers(Registers parent) {
        status = parent.status;
        line = parent.line;
        lastArgument = parent.lastArgument;
        loopDepth = parent.loopDepth;
        functionDepth = parent.functionDepth;
        textDepth = parent.textDepth;

        inheritedFunctionDepth = parent.functionDepth;
        expressionDepth = parent.expressionDepth;
        conditionDepth = parent.conditionDepth;
        testedTextDepth = parent.testedTextDepth;
        traceDepth = parent.traceDepth;
        commandCount = parent.commandCount;
        command = parent.command;
        inputRedirected = parent.inputRedirected;
        stageStatus = parent.stageStatus;
        stageStatuses = parent.stageStatuses;
    }

    /** Notes the command that starts now. */
    public void begin(Command started, int startLine) {
        command = started;
        line = startLine;
    }

    /** Notes the status of a command that is a pipeline of one stage. */
    public void finish(int finalStatus) {
        status = finalStatus;
        stageStatus = finalStatus;
    }

    public @Nullable Command command() {
        return command;
    }

    /** Returns {@code PIPESTATUS}, which the caller must not change. */
    public int[] pipeStatus() {
        return stageStatus == SEVERAL ? stageStatuses : new int[] {stageStatus};
    }

    public void setPipeStatus(int[] statuses) {
        stageStatus = SEVERAL;
        stageStatuses = statuses;
    }

    /** Returns the status of the latest command substitution, which is also that of {@code x=$(cmd)}. */
    public int substitutionStatus() {
        return substitutionStatus;
    }

    public void setSubstitutionStatus(int substitutionStatus) {
        this.substitutionStatus = substitutionStatus;
    }

    /** Returns {@code $?}. */
    public int status() {
        return status;
    }

    public void setStatus(int status) {
        this.status = status;
    }

    /** Returns {@code LINENO}. */
    public int line() {
        return line;
    }

    public void setLine(int line) {
        this.line = line;
    }

    /** Returns {@code $_}. */
    public Object lastArgument() {
        return lastArgument;
    }

    public void setLastArgument(Object lastArgument) {
        this.lastArgument = lastArgument;
    }

    /** Returns the number of loops that {@code break} can leave. */
    public int loopDepth() {
        return loopDepth;
    }

    public void setLoopDepth(int loopDepth) {
        this.loopDepth = loopDepth;
    }

    public int functionDepth() {
        return functionDepth;
    }

    public void setFunctionDepth(int functionDepth) {
        this.functionDepth = functionDepth;
    }

    public int textDepth() {
        return textDepth;
    }

    /** Tells whether this very shell has called the running function. */
    public boolean isInOwnFunction() {
        return functionDepth > inheritedFunctionDepth;
    }

    /** Returns how many calls of {@code eval} and {@code source} this very shell has running. */
    public int ownTextDepth() {
        return text == null ? 0 : text.depth();
    }

    /** Returns the innermost of those. */
    public @Nullable RunningText text() {
        return text;
    }

    public void setText(@Nullable RunningText text) {
        this.text = text;
    }

    /** Notes that an error ends the shell here. If that is in a function, {@code FUNCNAME} stays set from now on. */
    public void noteFatalError() {
        leftFunction = functionDepth > 0;
    }

    public boolean showsFunctionNames() {
        return functionDepth > 0 || leftFunction;
    }

    public void setTextDepth(int textDepth) {
        this.textDepth = textDepth;
    }

    /** Returns how many arithmetic texts are being evaluated, one for the sake of the other. */
    public int expressionDepth() {
        return expressionDepth;
    }

    public void setExpressionDepth(int expressionDepth) {
        this.expressionDepth = expressionDepth;
    }

    /** Returns the number of enclosing conditions, in which {@code set -e} and the ERR trap are ignored. */
    public int conditionDepth() {
        return conditionDepth;
    }

    public void setConditionDepth(int conditionDepth) {
        this.conditionDepth = conditionDepth;
    }

    /** Returns the {@link #conditionDepth} at the innermost {@code eval} or {@code source} that is tested, or else 0. */
    public int testedTextDepth() {
        return testedTextDepth;
    }

    public void setTestedTextDepth(int testedTextDepth) {
        this.testedTextDepth = testedTextDepth;
    }

    /** Returns how many of this shell's running simple commands have redirections. */
    public int redirectedCalls() {
        return redirectedCalls;
    }

    public void setRedirectedCalls(int redirectedCalls) {
        this.redirectedCalls = redirectedCalls;
    }

    /** Tells whether a pipe or the latest redirected compound command gives input, which background jobs then keep. */
    public boolean isInputRedirected() {
        return inputRedirected;
    }

    public void setInputRedirected(boolean inputRedirected) {
        this.inputRedirected = inputRedirected;
    }

    /** Returns how often {@code set -x} repeats the first character of {@code PS4}, less one. */
    public int traceDepth() {
        return traceDepth;
    }

    public void setTraceDepth(int traceDepth) {
        this.traceDepth = traceDepth;
    }

    /** Returns the number of top-level commands begun so far, which a prompt can show. */
    public int commandCount() {
        return commandCount;
    }

    public void countCommand() {
        commandCount++;
    }
}
