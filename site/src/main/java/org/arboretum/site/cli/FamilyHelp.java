package org.arboretum.site.cli;

import org.arboretum.link.Families;
import org.arboretum.param.Parameter;
import org.arboretum.tree.Family;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Lists the families and their parameters at the foot of the help of each command that takes a tree. */
final class FamilyHelp {
    private static final int NAME_WIDTH = 14;

    private FamilyHelp() {}

    static void addTo(CommandLine main) {
        for (CommandLine command : main.getSubcommands().values()) {
            for (Object mixin : command.getMixins().values()) {
                if (mixin instanceof TreeArguments) {
                    command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_FOOTER, FamilyHelp::render);
                }
            }
        }
    }

    private static String render(Help help) {
        StringBuilder text = new StringBuilder(help.footer());
        int width = help.commandSpec().usageMessage().width();
        for (Family family : Families.ALL) {
            Help.TextTable table = Help.TextTable.forColumns(
                    help.colorScheme(),
                    new Help.Column(NAME_WIDTH, 2, Help.Column.Overflow.SPAN),
                    new Help.Column(width - NAME_WIDTH, 1, Help.Column.Overflow.WRAP));
            table.indentWrappedLines = 0;
            for (Parameter parameter : family.parameters()) {
                String usual = parameter.defaultValue().isEmpty() ? "" : "; default " + parameter.defaultValue();
                table.addRowValues(
                        parameter.name(),
                        parameter.help() + " (" + parameter.kind().allowed() + usual + ")");
            }
            text.append(String.format("%n%s: %s%n%s", family.name(), family.summary(), table));
        }
        return text.toString();
    }
}
