package org.arboretum.site.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.arboretum.site.content.ContentFolder;
import org.arboretum.site.content.LanguageFileWriter;
import org.arboretum.site.language.LanguageTags;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        description = "Starts the file in which you add a language, or reword a label. It never overwrites your work.",
        footer = "%nExample: arboretum translate my-gallery --language nl")
final class TranslateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private ContentArgument content;

    @Option(
            names = "--language",
            required = true,
            paramLabel = "TAG",
            description = "Names the language, such as nl or pt-BR. Give en, es, fr or de to reword what is built in.")
    private String language;

    @Option(names = "--add-missing", description = "Adds the entries that an existing file lacks to its end.")
    private boolean addMissing;

    @Override
    public Integer call() throws IOException {
        String tag = LanguageTags.canonical(language.strip());
        LanguageFileWriter.Written written =
                LanguageFileWriter.write(new ContentFolder(content.folder()), tag, addMissing);
        String file = content.folder().resolve(written.file()).normalize().toString();
        PrintWriter out = command.commandLine().getOut();
        if (written.entries() == 0) {
            out.println(file + " has an entry for every key already.");
        } else if (written.isNew()) {
            out.println("Wrote " + file + ", with " + written.entries() + " empty entries.");
            // A country's code is easily taken for its language's: se is Northern Sami, and dk is none.
            out.println(LanguageTags.englishName(tag)
                    .map(name -> "The tag " + tag + " means " + name + ".")
                    .orElse("No known language has the tag " + tag
                            + ", so check it. It gets English plurals and numbers."));
            out.println("Type your text after each = sign. An entry that you leave empty keeps its present words.");
            out.println("To use the language, write this line in site.yaml or in a gallery: language: " + tag);
        } else {
            out.println("Added " + written.entries() + (written.entries() == 1 ? " empty entry" : " empty entries")
                    + " to the end of " + file + ".");
        }
        return 0;
    }
}
