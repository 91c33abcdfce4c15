package org.arboretum.web.share;

import java.util.function.Consumer;
import org.arboretum.link.Link;
import org.arboretum.message.Message;
import org.arboretum.message.ShareMessages;
import org.arboretum.web.dom.Blobs;
import org.arboretum.web.dom.Localiser;
import org.arboretum.web.dom.SiteLanguages;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.state.Inquiry;
import org.arboretum.web.state.Session;
import org.arboretum.web.state.Site;
import org.arboretum.web.state.Snapshot;
import org.teavm.jso.file.Blob;

/** The ways in which one element's tree leaves it: as a link, a file or an embed. */
public final class Sharing {
    private final Tag parent;
    private final Session session;
    private final Site site;
    private final Consumer<Message> announce;

    /** Dialogs open inside the parent, and short messages go to {@code announce}. */
    public Sharing(Tag parent, Session session, Site site, Consumer<Message> announce) {
        this.parent = parent;
        this.session = session;
        this.site = site;
        this.announce = announce;
    }

    /** Why a link or a snippet will not work for others, or nothing. */
    static Message caveat(Site site, boolean privatePicture) {
        if (privatePicture) {
            return ShareMessages.linkPrivatePicture();
        }
        return site.address().isEmpty() ? ShareMessages.linkNoAddress() : Message.EMPTY;
    }

    public void copyLink() {
        Clipboard.write(
                link(),
                () -> announce.accept(Message.sentences(ShareMessages.linkCopied(), caveat())),
                () -> withSnapshot(
                        snapshot -> new SaveDialog(parent, session, snapshot, link(), caveat()).copyLink(), announce));
    }

    public void save() {
        withSnapshot(snapshot -> new SaveDialog(parent, session, snapshot, link(), caveat()), announce);
    }

    public void embed() {
        embed("");
    }

    void embed(String publishedPicture) {
        withSnapshot(snapshot -> new EmbedDialog(parent, site, session, snapshot, publishedPicture), announce);
    }

    /** Makes a file for a page's own script. */
    public void export(String format, String width, String height, Blobs.Receiver done, Blobs.TextReceiver failed) {
        Export.Outcome outcome = new Export.Outcome() {
            @Override
            public void done(Export export, Blob file, Message note) {
                done.receive(file);
            }

            @Override
            public void failed(Message message) {
                failed.receive(Localiser.forPrograms(message));
            }
        };
        withSnapshot(
                snapshot -> new Export(parent, snapshot, width, height, outcome).start(site.pool(), format),
                outcome::failed);
    }

    private String link() {
        Link state = session.state();
        String spoken = Localiser.languageTagOf(parent);
        // The playground would not know the language of this page.
        boolean unsaid = state.language().isEmpty() && !SiteLanguages.isOwn(spoken);
        return site.base().isEmpty()
                ? ""
                : site.base() + "play.html#" + (unsaid ? state.withLanguage(spoken) : state).text();
    }

    private Message caveat() {
        return link().isEmpty()
                ? Message.EMPTY
                : caveat(site, session.pictureStore().isPrivate(session.state()));
    }

    private void withSnapshot(Consumer<Snapshot> action, Consumer<Message> failed) {
        session.snapshot(true, new Inquiry(failed), action);
    }
}
