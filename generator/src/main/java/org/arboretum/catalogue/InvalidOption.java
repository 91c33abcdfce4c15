package org.arboretum.catalogue;

/**
 * An option of a link whose value cannot be used.
 *
 * @param reason what is wrong, and what would be right
 */
public record InvalidOption(LinkOption option, String reason) {
    /** For a reader that goes on without the option. */
    public String warning() {
        return "The link's option " + option.key() + " is not valid, and is ignored. " + reason;
    }
}
