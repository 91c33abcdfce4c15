package org.arboretum.site.image;

/** Why a file cannot be used, worded to follow the file's name. */
final class UnusablePictureException extends Exception {
    private static final long serialVersionUID = 1;

    UnusablePictureException(String predicate) {
        super(predicate);
    }

    static UnusablePictureException damaged(Format format, String sign) {
        return new UnusablePictureException(
                "is a damaged " + format + " picture: " + sign + ". Copy or export it again.");
    }

    static UnusablePictureException cutShort(Format format) {
        return damaged(format, "it ends too soon");
    }
}
