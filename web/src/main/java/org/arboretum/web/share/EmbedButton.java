package org.arboretum.web.share;

import org.arboretum.link.Link;
import org.arboretum.link.RecoveredLink;
import org.arboretum.message.ControlsMessages;
import org.arboretum.message.ShareMessages;
import org.arboretum.text.Decimals;
import org.arboretum.web.dom.CustomElement;
import org.arboretum.web.dom.Icon;
import org.arboretum.web.dom.LanguageScope;
import org.arboretum.web.dom.Localiser;
import org.arboretum.web.dom.ShadowStyles;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.state.PictureLoader;
import org.arboretum.web.state.PictureStore;
import org.arboretum.web.state.Session;
import org.arboretum.web.state.Site;
import org.teavm.jso.JSBody;

/**
 * The Embed button of the site's own pages. It has either a tree and the address of its picture, or the address of a
 * bare grid with that grid's name and height.
 */
public final class EmbedButton {
    private final Tag host;
    private final Site site;
    private final Tag frame = Tag.of("div frame inline");
    private final Tag status = Tag.of("span").with("role", "status");

    private EmbedButton(Tag host, Tag root, Site site, PictureLoader pictures) {
        this.host = host;
        this.site = site;
        LanguageScope language = new LanguageScope(host, frame, () -> {});
        ShadowStyles.attach(root, site.folder());
        Tag button = host.attribute("grid").isEmpty()
                ? Icon.labelled(Icon.EMBED, ControlsMessages.embed(), () -> embedTree(pictures))
                : Icon.labelled(Icon.EMBED, ShareMessages.gridTitle(), this::embedGrid);
        root.add(frame.add(button.with("part", "button")).add(status));
        CustomElement.watchConnection(root, language.prefer("")::follow);
    }

    public static void define(Site site, PictureLoader pictures) {
        CustomElement.define("arboretum-embed", (host, root) -> new EmbedButton(host, root, site, pictures));
    }

    private void embedTree(PictureLoader pictures) {
        Link state = RecoveredLink.of(host.attribute("tree"), "").link().withControls(null);
        Session session = new Session(new PictureStore(host, site, pictures), state.tree(), () -> {});
        session.open(state);
        new Sharing(frame, session, site, status::text).embed(published(host.attribute("picture")));
    }

    private void embedGrid() {
        Tag body = new Dialog(frame, ShareMessages.gridTitle(), "grid").body();
        String name = host.attribute("name");
        String snippet = Snippets.frame(
                published(host.attribute("grid")), Localiser.text(ShareMessages.gridFrameTitle(name), frame), (int)
                        Decimals.parse(host.attribute("height")));
        body.child("p").text(ShareMessages.gridUse());
        body.child("p caveat").text(Sharing.caveat(site, false));
        body.add(new CopyField(ShareMessages.embedHtml(), 3).holding(snippet).tag());
        body.child("iframe preview").tooltip(ShareMessages.gridPreview(name)).with("src", host.attribute("grid"));
    }

    /** Where a file that this page links to lies on the published site. */
    private String published(String relative) {
        String address = resolve(relative);
        return address.startsWith(site.folder())
                ? site.base() + address.substring(site.folder().length())
                : address;
    }

    @JSBody(params = "relative", script = "return new URL(relative, document.baseURI).href;")
    private static native String resolve(String relative);
}
