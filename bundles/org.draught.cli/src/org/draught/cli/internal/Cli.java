package org.draught.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.draught.cli.internal.frame.Call;
import org.draught.cli.internal.frame.CommandLine;
import org.draught.cli.internal.frame.Help;
import org.draught.cli.internal.frame.Program;
import org.draught.cli.internal.frame.Terminal;
import org.draught.cli.internal.frame.Verb;
import org.draught.model.InputException;
import org.draught.model.Problem;
import org.draught.model.file.internal.Limits;
import org.draught.solver.NoSolutionException;

/** Finds the verb, runs it, and turns whatever goes wrong into a message and an exit status. */
public final class Cli {
    static final int DONE = 0;
    static final int NO_SOLUTION = 1;
    static final int BAD_INPUT = 2;

    private final Program program;
    private final Terminal terminal;

    public Cli(Program program) {
        this.program = program;
        terminal = program.terminal();
    }

    public int run(List<String> arguments) {
        try {
            dispatch(arguments);
            terminal.flush();
            return DONE;
        } catch (InputException e) {
            return refuse(e.problems());
        } catch (NoSolutionException e) {
            terminal.tell("no solution: " + e.problem());
            return NO_SOLUTION;
        } catch (Terminal.Closed e) {
            return e.isBrokenPipe()
                    ? DONE
                    : fail("The output cannot be written (" + e.getMessage() + "). Send it to another place.");
        } catch (OutOfMemoryError e) {
            return fail("The memory ran out. Allow more, as with JAVA_OPTS=-Xmx2g, or split the design.");
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            if (System.getenv("DRAUGHT_TRACE") != null) {
                e.printStackTrace();
            }
            return fail("Draught or a plug-in has a fault (" + e
                    + "). Please report it; DRAUGHT_TRACE=1 shows where it is.");
        }
    }

    private void dispatch(List<String> arguments) {
        int position = verbPosition(arguments);
        String word = position < arguments.size() ? arguments.get(position) : "--help";
        var rest = new ArrayList<>(arguments);
        rest.remove(word);
        switch (word) {
            case "--version", "version" -> terminal.line("Draught " + program.version());
            case "--help", "-h", "help" -> {
                if (rest.isEmpty() || rest.get(0).startsWith("-")) {
                    Help.overview(terminal, Verbs.all());
                } else {
                    Help.of(terminal, Verbs.require(rest.get(0)));
                }
            }
            default -> run(Verbs.require(word), rest);
        }
    }

    /** The options that every verb has may stand before it. */
    private static int verbPosition(List<String> arguments) {
        int position = 0;
        while (position < arguments.size() && arguments.get(position).matches("--(plugins|format)(=.*)?")) {
            position += arguments.get(position).contains("=") ? 1 : 2;
        }
        return position;
    }

    private void run(Verb verb, List<String> arguments) {
        if (arguments.contains("--help") || arguments.contains("-h")) {
            Help.of(terminal, verb);
        } else {
            var call = new Call(program, CommandLine.parse(verb, arguments));
            try {
                verb.run(call);
            } catch (InputException | NoSolutionException e) {
                // What was not understood may be the cause.
                call.tellUntold();
                throw e;
            }
        }
    }

    private int refuse(List<Problem> problems) {
        problems.stream().limit(Limits.MOST_PROBLEMS).forEach(problem -> terminal.tell("error: " + problem));
        if (problems.size() >= Limits.MOST_PROBLEMS) {
            terminal.tell("The list stops at " + Limits.MOST_PROBLEMS + " errors.");
        }
        return BAD_INPUT;
    }

    private int fail(String message) {
        terminal.tell("error: " + message);
        return BAD_INPUT;
    }
}
