package org.arboretum.web;

import org.arboretum.tree.Edition;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.Program;
import org.teavm.model.instructions.IntegerConstantInstruction;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.optimization.ConstantConditionElimination;
import org.teavm.model.optimization.GlobalValueNumbering;
import org.teavm.model.optimization.UnreachableBasicBlockEliminator;

/**
 * Runs inside TeaVM while it compiles arboretum.js, and makes {@link Edition#isFull} false there. TeaVM chooses what to
 * keep before it folds constants, so the dead branches must go now.
 */
public final class SmallEdition implements ClassHolderTransformer {
    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        if (!type.getName().startsWith("org.arboretum.")) {
            return;
        }
        for (MethodHolder method : type.getMethods()) {
            Program program = method.getProgram();
            if (program != null && answerNo(program)) {
                boolean changed = true;
                while (changed) {
                    changed = new GlobalValueNumbering(true).optimize(program);
                    changed |= new ConstantConditionElimination().optimize(method.getDescriptor(), program);
                    new UnreachableBasicBlockEliminator().optimize(program);
                }
            }
        }
    }

    private static boolean answerNo(Program program) {
        boolean asked = false;
        for (BasicBlock block : program.getBasicBlocks()) {
            for (Instruction instruction : block) {
                if (instruction instanceof InvokeInstruction call
                        && call.getMethod().getClassName().equals(Edition.class.getName())) {
                    IntegerConstantInstruction no = new IntegerConstantInstruction();
                    no.setReceiver(call.getReceiver());
                    call.replace(no);
                    asked = true;
                }
            }
        }
        return asked;
    }
}
