package org.arboretum.web.share;

import java.util.function.Consumer;
import org.arboretum.BadInputException;
import org.arboretum.message.Message;
import org.arboretum.message.ShareMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.web.dom.Blobs;
import org.arboretum.web.dom.Localiser;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.state.Session;
import org.arboretum.web.state.Shot;
import org.arboretum.web.state.Site;
import org.teavm.jso.file.Blob;

/** The ways in which one element's tree leaves it: as a link, a file or an embed. */
public final class Sharing {
    private final Tag parent;
    private final Session session;
    private final Site site;
    private final Consumer<Message> say;

    /** Dialogs open inside the parent, and short messages go to {@code say}. */
    public Sharing(Tag parent, Session session, Site site, Consumer<Message> say) {
        this.parent = parent;
        this.session = session;
        this.site = site;
        this.say = say;
    }

    /** Why a link or a snippet will not work for others, or nothing. */
    static Message caveat(Site site, boolean privatePicture) {
        if (privatePicture) {
            return ShareMessages.linkPrivatePicture();
        }
        return site.address().isEmpty() ? ShareMessages.linkNoAddress() : Message.EMPTY;
    }

    public void copyLink() {
        CopyField.write(
                link(),
                () -> say.accept(Message.sentences(ShareMessages.linkCopied(), caveat())),
                () -> withShot(shot -> new SaveDialog(parent, shot, link(), caveat()).copyLink(), say));
    }

    public void save() {
        withShot(shot -> new SaveDialog(parent, shot, link(), caveat()), say);
    }

    public void embed() {
        embed("");
    }

    void embed(String publishedPicture) {
        withShot(shot -> new EmbedDialog(parent, site, session.library(), shot, publishedPicture), say);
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
        withShot(shot -> new Export(parent, shot, width, height, outcome).start(format), outcome::failed);
    }

    private String link() {
        return site.base().isEmpty()
                ? ""
                : site.base() + "play.html#" + session.showing().text();
    }

    private Message caveat() {
        return link().isEmpty() ? Message.EMPTY : caveat(site, session.library().isPrivate(session.showing()));
    }

    private void withShot(Consumer<Shot> action, Consumer<Message> failed) {
        try {
            if (session.ready(() -> withShot(action, failed))) {
                action.accept(session.shot());
            }
        } catch (BadInputException e) {
            failed.accept(ValidationException.reasonOf(e));
        }
    }
}
