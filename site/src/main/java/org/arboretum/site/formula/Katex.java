package org.arboretum.site.formula;

import java.util.List;
import java.util.regex.Pattern;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ContextFactory;
import org.mozilla.javascript.EvaluatorException;
import org.mozilla.javascript.Function;
import org.mozilla.javascript.JavaScriptException;
import org.mozilla.javascript.Scriptable;

/**
 * KaTeX, running in Rhino's interpreter with no way to reach Java, files or the network. Work is counted in
 * instructions and not in seconds, so that a formula has the same fate on every machine. One thread at a time may use it.
 */
final class Katex {
    /** Ordinary formulas take about 15,000 instructions a character. */
    private static final long INSTRUCTIONS_PER_CHARACTER = 60_000;

    /** A command or a sign beyond ASCII may be one of KaTeX's own macros. A ≠ takes about 300,000. */
    private static final long INSTRUCTIONS_PER_MACRO = 300_000;

    private static final long SPARE_INSTRUCTIONS = 5_000_000;
    private static final int INSTRUCTIONS_PER_CHECK = 50_000;
    private static final int MOST_FRAMES = 1_500;
    private static final Pattern COMMAND = Pattern.compile("\"\\\\\\\\([A-Za-z]{2,})\"");

    private final Meter meter = new Meter();
    private final Scriptable scope;
    private final Function typeset;
    private final List<String> commands;

    Katex() {
        String library = KatexFiles.text("katex/katex.es5.js");
        commands = COMMAND.matcher(library)
                .results()
                .map(command -> command.group(1))
                .distinct()
                .toList();
        try (Context context = meter.enterContext()) {
            scope = context.initSafeStandardObjects();
            typeset = (Function) context.evaluateString(scope, KatexFiles.text("typeset.js"), "typeset.js", 1, null);
            context.evaluateString(scope, library, "katex.js", 1, null);
        }
    }

    /** The names of the commands that KaTeX knows. */
    List<String> commands() {
        return commands;
    }

    /** KaTeX's own markup, or its own reason for giving none. */
    TypesetFormula render(String tex, boolean display) {
        long macros = tex.chars().filter(sign -> sign == '\\' || sign > '~').count();
        meter.left = SPARE_INSTRUCTIONS + INSTRUCTIONS_PER_CHARACTER * tex.length() + INSTRUCTIONS_PER_MACRO * macros;
        try (Context context = meter.enterContext()) {
            Scriptable answer = (Scriptable) typeset.call(context, scope, scope, new Object[] {tex, display});
            String text = Context.toString(answer.get(1, answer));
            return Context.toBoolean(answer.get(0, answer))
                    ? TypesetFormula.drawn(text)
                    : TypesetFormula.failed(TypesetFormula.Outcome.REFUSED, text);
        } catch (OutOfInstructions | JavaScriptException | EvaluatorException | StackOverflowError e) {
            return TypesetFormula.failed(TypesetFormula.Outcome.STOPPED, "");
        }
    }

    /** An Error, since a script can catch any exception. */
    private static final class OutOfInstructions extends Error {
        private static final long serialVersionUID = 1;
    }

    private static final class Meter extends ContextFactory {
        private long left = Long.MAX_VALUE;

        @Override
        protected Context makeContext() {
            Context context = super.makeContext();
            context.setLanguageVersion(Context.VERSION_ES6);
            context.setInterpretedMode(true);
            context.setInstructionObserverThreshold(INSTRUCTIONS_PER_CHECK);
            context.setMaximumInterpreterStackDepth(MOST_FRAMES);
            context.setClassShutter(name -> false);
            return context;
        }

        @Override
        protected void observeInstructionCount(Context context, int instructions) {
            left -= instructions;
            if (left < 0) {
                throw new OutOfInstructions();
            }
        }
    }
}
