package org.arboretum.web.share;

import org.arboretum.message.Message;
import org.arboretum.message.ShareMessages;
import org.arboretum.web.dom.Fields;
import org.arboretum.web.dom.LanguageScope;
import org.arboretum.web.dom.Localiser;
import org.arboretum.web.dom.SiteLanguages;
import org.arboretum.web.dom.Tag;

/** Where a teacher chooses the language of an embedded tree, among those that the site has. */
final class LanguagePicker {
    private final Tag tag = Tag.of("div line language");
    private final Tag menu = Tag.of("select").label(ShareMessages.embedLanguage());
    private final Tag ofPage = menu.option("", ShareMessages.embedLanguageOfPage());
    private final Tag place;
    private final String present;
    private final LanguageScope scope;

    /**
     * Starts with the language of the parent.
     *
     * @param place is given the chosen language
     * @param changed runs once that has loaded
     */
    LanguagePicker(Tag parent, Tag place, Runnable changed) {
        this.place = place;
        present = Localiser.languageTagOf(parent);
        scope = new LanguageScope(place, null, changed);
        for (SiteLanguages.Offer offer : SiteLanguages.offered()) {
            // The present language keeps its region, and so its numbers.
            boolean isPresent =
                    offer.getTag().equals(Localiser.languageOf(parent).tag());
            menu.option(isPresent ? present : offer.getTag(), Message.verbatim(offer.getName()))
                    .with("lang", offer.getTag());
        }
        menu.on("change", event -> {
                    load();
                    changed.run();
                })
                .setValue(present);
        Fields.fill(tag.child("label"), ShareMessages.embedLanguage(), menu);
    }

    Tag tag() {
        return tag;
    }

    /** Only a script can follow the page that it is put into. */
    void offerLanguageOfPage(boolean offered) {
        ofPage.visible(offered).flag("disabled", !offered);
        if (!offered && menu.getValue().isEmpty()) {
            menu.setValue(present);
        }
    }

    void load() {
        place.with("lang", chosenTag());
        scope.prefer(chosenTag());
    }

    /** Whether the place speaks the chosen language. */
    boolean isReady() {
        return !scope.isPending() && !scope.isMissing();
    }

    Message mistake() {
        return !scope.isPending() && scope.isMissing() ? ShareMessages.embedLanguageMissing() : Message.EMPTY;
    }

    EmbedLanguage chosen() {
        return new EmbedLanguage(chosenTag(), menu.getValue().isEmpty(), Localiser.packedLanguageOf(place));
    }

    private String chosenTag() {
        return menu.getValue().isEmpty() ? present : menu.getValue();
    }
}
