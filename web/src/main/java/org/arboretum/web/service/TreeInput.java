package org.arboretum.web.service;

import java.util.ArrayList;
import java.util.Map;
import org.arboretum.tree.Tree;

/**
 * All that a tree grows from.
 *
 * @param pictures by the names that the tree gives them; one that could not be fetched is left out
 */
public record TreeInput(Tree tree, Map<String, SharedPicture> pictures) {
    /** Equal for inputs that grow the same model. */
    public String key() {
        StringBuilder key = new StringBuilder(tree.text());
        for (SharedPicture picture : pictures.values()) {
            key.append('#').append(picture.id());
        }
        return key.toString();
    }

    /** A request that {@link Workspace#grow} reads the start of. The operation's own values may be put after. */
    public Request request(String operation) {
        Packet packet = new Packet(operation).put(key()).put(tree.text()).put(pictures.size());
        for (Map.Entry<String, SharedPicture> picture : pictures.entrySet()) {
            packet.put(picture.getKey()).put(picture.getValue().id());
        }
        return new Request(packet, new ArrayList<>(pictures.values()), key());
    }
}
