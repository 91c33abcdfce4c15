package org.arboretum.web;

import java.util.Map;
import org.arboretum.message.MessageCatalogue;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.Program;
import org.teavm.model.instructions.StringConstantInstruction;

/** Runs inside TeaVM, and gives each message its {@linkplain MessageCatalogue#shortKeys short key}. */
public final class ShortKeys implements ClassHolderTransformer {
    private final Map<String, String> shortKeys = MessageCatalogue.shortKeys();

    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        if (type.getName().matches("org\\.arboretum\\.message\\.\\w+Messages")) {
            for (MethodHolder method : type.getMethods()) {
                if (method.getProgram() != null) {
                    shorten(method.getProgram());
                }
            }
        }
    }

    private void shorten(Program program) {
        for (BasicBlock block : program.getBasicBlocks()) {
            for (Instruction instruction : block) {
                if (instruction instanceof StringConstantInstruction string) {
                    String[] entry = string.getConstant().split("=", 2);
                    if (entry.length == 2 && shortKeys.containsKey(entry[0])) {
                        string.setConstant(shortKeys.get(entry[0]) + "=" + entry[1]);
                    }
                }
            }
        }
    }
}
